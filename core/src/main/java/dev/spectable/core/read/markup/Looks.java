package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * All that decides an element's look. Most elements of a page share it with many others.
 *
 * @param hasUnseenRules a style sheet in another file may apply
 */
record Looks(
        String name,
        Map<String, String> attributes,
        Map<String, String> style,
        Look around,
        boolean hasUnseenRules,
        boolean hasText,
        boolean isOutermostTable) {
    private static final Set<String> UNPRINTED =
            names("head title script style template del meta link colgroup col datalist rp area map param source");
    private static final Set<String> BLOCKS =
            names("p div li ul ol dl dt dd table thead tbody tfoot tr td th caption br"
                    + " hr pre blockquote center h1 h2 h3 h4 h5 h6 figure figcaption section article"
                    + " address details summary");
    private static final Set<String> CODE = names("code tt kbd samp pre");
    private static final Set<String> BOLD = names("b strong th h1 h2 h3 h4 h5 h6");
    private static final Set<String> INLINE = names("a span font i em u ins mark abbr acronym cite dfn var time data q"
            + " small big nobr wbr bdi label img picture math sup sub s strike o:p noscript");

    private static final Pattern ZERO = Pattern.compile("(?:0++(?:\\.0*+)?|\\.0++)[a-z%]*+(?:[ /].*)?");
    private static final Pattern LENGTH = Pattern.compile("[-+]?[\\d.]++[a-z%]*+");
    private static final Pattern MOVING =
            Pattern.compile("(?:margin|padding|vertical-align|transform|display|clip|direction|left|right).*");
    private static final Pattern UNMOVED =
            Pattern.compile("baseline|inline|none|ltr|auto|initial|inherit|(?:0[a-z]*+ ?){1,4}");
    private static final Pattern FAR_OFF = Pattern.compile("-\\d{3,}+.*");
    private static final Pattern WHITE = Pattern.compile("white|#fff|#ffffff|rgb\\(255, ?255, ?255\\)");
    private static final Pattern CLEAR = Pattern.compile("transparent|#\\p{XDigit}{3}0|#\\p{XDigit}{6}00"
            + "|(?:rgb|hsl)a?\\((?:(?:[^,]*+,){3}|[^/]*+/) ?(?:0++(?:\\.0*+)?|\\.0++)%? ?\\)");
    private static final Pattern BEFORE_FAMILIES = Pattern.compile("^.{0,60}\\d[a-z%]*+ ");

    /** What such a class does is in a style sheet that the page may not hold. */
    private static final Pattern TELLING_CLASS =
            Pattern.compile("(?i)(?<![\\w-])(?:hidden|hide|invisible|d-none|sr-only"
                    + "|visually-?hidden|sortkey|strike(?:through|out)?|line-through|deleted"
                    + "|sup(?:er(?:script)?)?|subscript)(?![\\w-])");

    private static final List<String> ATTRIBUTES =
            List.of("hidden", "popover", "open", "class", "face", "size", "color", "bgcolor");

    static Looks of(Element element, StyleSheet sheet, Look around) {
        Map<String, String> attributes = element.attributesSize() == 0
                ? Map.of()
                : ATTRIBUTES.stream().filter(element::hasAttr).collect(Collectors.toMap(key -> key, element::attr));
        boolean isOutermostTable = element.nameIs("table") && element.closest("td") == null;
        return new Looks(
                element.normalName(),
                attributes,
                sheet.of(element),
                around,
                sheet.isIncomplete() && element.hasAttr("class"),
                element.hasText(),
                isOutermostTable);
    }

    /** Whether a cell may hold this element. Word wraps places and dates in tags such as {@code st1:place}. */
    static boolean isKnown(String name) {
        return INLINE.contains(name)
                || BLOCKS.contains(name)
                || CODE.contains(name)
                || BOLD.contains(name)
                || name.startsWith("st1:");
    }

    private static Set<String> names(String spaced) {
        return Set.copyOf(Text.words(spaced));
    }

    Look look() {
        if (UNPRINTED.contains(name) || isGone()) {
            return Look.GONE;
        }
        Span.Kind own = ownKind();
        boolean isStacked = isShifted(own) && isShifted(around.kind());
        return new Look(
                false,
                isInvisible(),
                around.kind() == Span.Kind.STRUCK
                                || own == Span.Kind.TEXT
                                || (own == Span.Kind.VERBATIM && isShifted(around.kind()))
                        ? around.kind()
                        : own,
                font(),
                size(),
                style.containsKey("font-weight")
                        ? get("font-weight").matches("bold.*|[6-9]00")
                        : around.isBold() || BOLD.contains(name),
                style.containsKey("white-space")
                        ? get("white-space").startsWith("pre")
                        : around.keepsLines() || name.equals("pre"),
                isOnWhite(),
                isStacked ? "raised or lowered text inside other such text" : fault(),
                edge(),
                get("display").matches("(?:inline-)?(?:flex|grid)"));
    }

    private boolean isGone() {
        boolean isOffThePage = isOutOfFlow()
                && (get("clip").startsWith("rect")
                        || get("clip-path").startsWith("inset")
                        || isFarOff("left")
                        || isFarOff("top"));
        return get("display").equals("none")
                || (attributes.containsKey("hidden") && !style.containsKey("display"))
                || attributes.containsKey("popover")
                || get("mso-hide").equals("all")
                || ZERO.matcher(get("opacity")).matches()
                || isFarOff("text-indent")
                || isOffThePage;
    }

    private boolean isInvisible() {
        if (get("visibility").matches("hidden|collapse")
                || isSizeZero()
                || CLEAR.matcher(style.getOrDefault("-webkit-text-fill-color", get("color")))
                        .matches()) {
            return true;
        }
        return around.isInvisible()
                && !get("visibility").equals("visible")
                && !get("font-size").matches(".*p[xt]|.*rem");
    }

    private boolean isSizeZero() {
        return ZERO.matcher(get("font-size")).matches()
                || ZERO.matcher(get("font")).matches();
    }

    private Span.Kind ownKind() {
        if (name.equals("s")
                || name.equals("strike")
                || (get("text-decoration") + get("text-decoration-line")).contains("line-through")) {
            return Span.Kind.STRUCK;
        }
        int rise = name.equals("sup") ? 1 : name.equals("sub") ? -1 : isInline() ? rise() : 0;
        return rise > 0
                ? Span.Kind.RAISED
                : rise < 0 ? Span.Kind.LOWERED : CODE.contains(name) ? Span.Kind.VERBATIM : Span.Kind.TEXT;
    }

    /** Above 0 for raised text, and below for lowered. */
    private int rise() {
        String position =
                get("vertical-align") + " " + get("font-variant-position") + " " + get("font-feature-settings");
        if (position.contains("sup")) {
            return 1;
        }
        if (position.contains("sub")) {
            return -1;
        }
        int shift = get("position").equals("relative") ? sign("bottom") - sign("top") : 0;
        // Word lowers an equation's picture to the line in this way.
        return hasText ? sign("vertical-align") + sign("mso-text-raise") + shift : 0;
    }

    private int sign(String property) {
        String value = get(property);
        return !LENGTH.matcher(value).matches() || ZERO.matcher(value).matches() ? 0 : value.startsWith("-") ? -1 : 1;
    }

    private String font() {
        String families =
                style.containsKey("font") ? BEFORE_FAMILIES.matcher(get("font")).replaceFirst("") : attribute("face");
        String first = Css.split(style.getOrDefault("font-family", families), ",").stream()
                .findFirst()
                .orElse("");
        return first.isEmpty() || first.equals("inherit") ? around.font() : SymbolFont.isSymbolic(first) ? first : "";
    }

    private String ground() {
        return style.getOrDefault("background-color", style.getOrDefault("background", attribute("bgcolor")));
    }

    /** Themes keep the underline of links in a variable, and strike none. */
    private boolean isDecidedByVariable() {
        String decoration = name.equals("a") ? "" : get("text-decoration") + get("text-decoration-line");
        return (get("display") + get("visibility") + decoration).contains("var(");
    }

    private boolean isSquashed() {
        boolean hasNoRoom = Stream.of("height", "max-height", "width", "max-width")
                .anyMatch(side -> ZERO.matcher(get(side)).matches());
        boolean isCell = name.equals("td") || name.equals("th");
        return (hasNoRoom && !isCell && get("overflow").matches("hidden|clip"))
                || get("transform").matches("scale[xy]?\\(0\\)");
    }

    private boolean isOnWhite() {
        String ground = ground();
        boolean isUnchanged = ground.isEmpty() || ground.matches("none|transparent|inherit");
        return !hasUnseenRules
                && (isUnchanged
                        ? around.isOnWhite()
                        : WHITE.matcher(ground.toLowerCase(Locale.ROOT)).matches());
    }

    private String fault() {
        for (String property : style.keySet()) {
            if (!CssProperties.isUnderstood(property)) {
                return "text styled by " + (property.equals(StyleSheet.UNCERTAIN) ? property : Phrases.quote(property));
            }
        }
        String colour = style.getOrDefault("color", name.equals("font") ? attribute("color") : "");
        if (isInline() && WHITE.matcher(colour.toLowerCase(Locale.ROOT)).matches() && isOnWhite()) {
            return "white text on white";
        }
        if (isInline() && !colour.isEmpty() && colour.equalsIgnoreCase(ground()) && !colour.equals("inherit")) {
            return "text in the colour of its ground";
        }
        if (isDecidedByVariable()) {
            return "text whose style is in a variable";
        }
        if ((get("text-decoration") + get("text-decoration-line")).contains("overline")) {
            return "text with a line over it";
        }
        if (isSquashed() || (name.equals("details") && !attributes.containsKey("open"))) {
            return "text that is folded away";
        }
        if (get("unicode-bidi").contains("override")) {
            return "text that is printed in another order";
        }
        Matcher telling = TELLING_CLASS.matcher(attribute("class"));
        if (telling.find() && (style.isEmpty() || hasUnseenRules)) {
            return "text of the class " + Phrases.quote(telling.group()) + ", whose style is not in this file";
        }
        // What surrounds a table moves or tints all of it alike.
        return isOutermostTable ? "" : around.fault();
    }

    private Look.Edge edge() {
        if (BLOCKS.contains(name)
                || around.placesChildren()
                || get("display").matches("block|list-item|flex|grid|table.*")
                || isOutOfFlow()
                || get("float").matches("left|right")) {
            return Look.Edge.LINE_BREAK;
        }
        boolean isMoved = style.keySet().stream()
                .anyMatch(property -> MOVING.matcher(property).matches()
                        && !UNMOVED.matcher(get(property)).matches());
        return isMoved || hasUnseenRules ? Look.Edge.UNCERTAIN : Look.Edge.NONE;
    }

    private String size() {
        String own =
                style.getOrDefault("font-size", name.equals("small") || name.equals("big") ? name : attribute("size"));
        return own.matches("[\\d.]++(?:p[xt]|rem)?")
                ? own
                : own.matches("|inherit|100%|1em") ? around.size() : around.size() + " " + own;
    }

    private boolean isInline() {
        return !BLOCKS.contains(name);
    }

    private boolean isOutOfFlow() {
        return get("position").equals("absolute") || get("position").equals("fixed");
    }

    private boolean isFarOff(String property) {
        return FAR_OFF.matcher(get(property)).matches();
    }

    private static boolean isShifted(Span.Kind kind) {
        return kind == Span.Kind.RAISED || kind == Span.Kind.LOWERED;
    }

    private String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    private String get(String property) {
        return style.getOrDefault(property, "");
    }
}
