package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** The rules in a page's {@code style} elements, and which of them win for an element. No linked sheet is fetched. */
final class StyleSheet {
    /** The property that an element gets from a rule that may or may not be meant for it. */
    static final String UNCERTAIN = "a selector that is not understood";

    private static final Limit COST = new Limit(
            20_000_000,
            "style cost",
            "steps to match style rules",
            "Save just the table you need in a file of its own");
    private static final int STEPS_TO_CLIMB = 10;
    private static final int MAX_SELECTOR = 500;
    private static final Pattern PSEUDO_ELEMENT = Pattern.compile("::?(before|after)$");
    private static final Pattern NEVER_AT_REST = Pattern.compile(
            "::|:(?:hover|focus|active|target|visited|checked|disabled|invalid|first-l|host|fullscreen|-)");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern SIMPLE = Pattern.compile("[#.:]?(?:[\\w-]|\\\\.)++|\\[");
    private static final int INLINE = 1 << 24;
    private static final int IMPORTANT = 1 << 25;

    /** {@code test} is null if the selector is not understood. */
    private record Rule(
            @Nullable Evaluator test,
            int steps,
            boolean countsSiblings,
            int specificity,
            int order,
            List<Css.Declaration> declarations) {}

    private record Ranked(Css.Declaration declaration, int rank, int order) {}

    private final String file;
    private final boolean isIncomplete;

    /** By pseudo-element, and by the id, class or tag that the selector ends in. */
    private final Map<String, List<Rule>> rules = new HashMap<>();

    private int count;
    private long cost;

    StyleSheet(String file, Element root) {
        this.file = file;
        boolean imports = false;
        for (Element style : root.getElementsByTag("style")) {
            String css =
                    style.hasAttr("media") ? "@media " + style.attr("media") + "{" + style.data() + "}" : style.data();
            imports |= css.contains("@import");
            for (Css.Rule rule : Css.rules(css)) {
                List<Css.Declaration> telling = rule.declarations().stream()
                        .filter(declaration -> CssProperties.tells(declaration.property()))
                        .toList();
                if (!telling.isEmpty()) {
                    Css.split(rule.selectors(), ",").forEach(selector -> add(selector, telling));
                }
            }
        }
        isIncomplete = imports || root.selectFirst("link[rel*=stylesheet]") != null;
    }

    /** Whether the page has rules in other files. */
    boolean isIncomplete() {
        return isIncomplete;
    }

    /** The values that win, from the weakest to the strongest. */
    Map<String, String> of(Element element) {
        return cascade(element, "", element.attr("style"));
    }

    /** {@code side} is "before" or "after". */
    Map<String, String> generated(Element element, String side) {
        return cascade(element, side, "");
    }

    private void add(String written, List<Css.Declaration> declarations) {
        Matcher pseudo = PSEUDO_ELEMENT.matcher(written);
        String side = pseudo.find() ? pseudo.group(1) : "";
        String selector = pseudo.replaceFirst("")
                .replace(":link", "[href]")
                .replace(":where(", ":is(")
                .replaceFirst("(?<=^|[ >+~])$", "*");
        if (NEVER_AT_REST.matcher(selector).find()) {
            return;
        }
        String bare = BRACKETED.matcher(selector).replaceAll("[");
        List<String> compounds = Css.split(bare, " >+~");
        String key = SIMPLE.matcher(compounds.get(compounds.size() - 1))
                .results()
                .map(MatchResult::group)
                .filter(part -> !part.startsWith(":") && !part.equals("["))
                .max(Comparator.comparingInt(StyleSheet::weight))
                .orElse("*")
                .replace("\\", "");
        int specificity = SIMPLE.matcher(bare)
                .results()
                .limit(MAX_SELECTOR)
                .mapToInt(part -> weight(part.group()))
                .sum();
        Evaluator test = evaluator(selector);
        if (test != null || !key.equals("*")) {
            rules.computeIfAbsent(side + " " + key.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                    .add(new Rule(
                            test,
                            declarations.size() + STEPS_TO_CLIMB * (compounds.size() - 1),
                            selector.contains("-of-type"),
                            Math.min(specificity, INLINE - 1),
                            count++,
                            declarations));
        }
    }

    private static @Nullable Evaluator evaluator(String selector) {
        // These search the page or run a pattern for each element.
        if (selector.length() > MAX_SELECTOR || selector.matches(".*(?::has|:matches|:contains|~).*")) {
            return null;
        }
        try {
            return QueryParser.parse(selector);
        } catch (Selector.SelectorParseException | IllegalArgumentException notUnderstood) {
            return null;
        }
    }

    private static int weight(String simple) {
        return simple.startsWith("#") ? 1 << 16 : ".:[".indexOf(simple.charAt(0)) >= 0 ? 1 << 8 : 1;
    }

    private Map<String, String> cascade(Element element, String side, String inline) {
        if (rules.isEmpty() && inline.isEmpty()) {
            return Map.of();
        }
        List<Ranked> ranked = new ArrayList<>();
        for (String key : keys(element)) {
            for (Rule rule : rules.getOrDefault(side + " " + key.toLowerCase(Locale.ROOT), List.of())) {
                cost += rule.steps() + (rule.countsSiblings() ? widestFamily(element) : 0);
                COST.check(cost, file);
                if (rule.test() == null) {
                    if (rule.declarations().stream().anyMatch(CssProperties::changesText)) {
                        ranked.add(new Ranked(new Css.Declaration(UNCERTAIN, "", false), 0, 0));
                    }
                } else if (element.is(rule.test())) {
                    rule.declarations().forEach(found -> ranked.add(rank(found, rule.specificity(), rule.order())));
                }
            }
        }
        Css.declarations(inline).forEach(found -> ranked.add(rank(found, INLINE, 0)));
        ranked.sort(Comparator.comparingInt(Ranked::rank).thenComparingInt(Ranked::order));
        Map<String, String> style = new LinkedHashMap<>();
        for (Ranked winner : ranked) {
            style.remove(winner.declaration().property());
            style.put(winner.declaration().property(), winner.declaration().value());
        }
        return style;
    }

    private static int widestFamily(Element element) {
        return element.parents().stream().mapToInt(Element::childNodeSize).max().orElse(0);
    }

    private static Ranked rank(Css.Declaration declaration, int specificity, int order) {
        return new Ranked(declaration, specificity + (declaration.isImportant() ? IMPORTANT : 0), order);
    }

    private static List<String> keys(Element element) {
        List<String> keys = new ArrayList<>(List.of("*", element.normalName(), "#" + element.id()));
        element.classNames().forEach(name -> keys.add("." + name));
        return keys;
    }
}
