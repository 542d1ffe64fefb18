package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.read.math.AsciiMath;
import dev.spectable.core.read.math.LatexMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads AsciiDoc's inline markup. As in the language's own order, what is not to be formatted is first put aside, each
 * piece behind a private-use character, and the marks of formatting are then paired.
 */
final class AsciiDocText {
    private static final char FIRST_HELD = '\uE100';
    private static final String BRACKETS = "\\[((?:\\\\]|[^\\]]){0,1000}+)]";
    private static final Pattern PASSTHROUGH = Pattern.compile("(\\\\?)(?:(stem|latexmath|asciimath|pass):[a-z,]{0,30}+"
            + BRACKETS + "|\\+\\+\\+(.{0,200}?)\\+\\+\\+|\\+\\+(.{1,200}?)\\+\\+"
            + "|(?<![\\w;:+])\\+(?![\\s+])([^+]{1,200}+)(?<!\\s)\\+(?!\\w))");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\\\?)\\{((?!\\d++})\\w[\\w-]*+(?::[^{}]*+)?)}");
    private static final Pattern MACRO = Pattern.compile("(\\\\?)(?:"
            + "(footnote(?:ref)?|link|xref|mailto|https?|ftp|anchor|indexterm2?|image|icon|kbd|btn|menu|cite\\w{0,3})"
            + ":([^\\s\\[]{0,300}+)" + BRACKETS + "|<<([\\w#/.:][^<>,]{0,200}+)(?:,([^<>]{0,300}+))?>>"
            + "|\\[\\[[\\p{L}_:][\\w:.-]*+(?:,[^\\]]{1,200}+)?]]|\\(\\(\\([^()]++\\)\\)\\))");
    /** Older files keep LaTeX's own marks around an equation. */
    private static final Pattern TEX_DELIMITERS =
            Pattern.compile("(?s)^\\s*+(?:\\$(.*)\\$|\\\\[(\\[](.*)\\\\[)\\]])\\s*+$");

    private static final Pattern ENTITY = Pattern.compile("&(?:[a-zA-Z]{2,}+\\d{0,2}|#\\d{2,6}|#x\\p{XDigit}{2,5});");
    private static final Pattern PRIVATE_USE = Pattern.compile("\\p{Co}");

    private final AsciiDocNames names;
    private final Place place;
    private final List<Span> held = new ArrayList<>();

    AsciiDocText(AsciiDocNames names, Place place) {
        this.names = names;
        this.place = place;
    }

    /** Adds one paragraph. */
    void add(String source, CellBuilder cell) {
        if (PRIVATE_USE.matcher(source).find()) {
            cell.add(Span.unreadable("a character of a private font"));
            return;
        }
        held.clear();
        String text = hasAny(source, "+]") ? replace(source, PASSTHROUGH, this::passthrough) : source;
        text = hasAny(text, "}") ? replace(text, ATTRIBUTE, this::attribute) : text;
        text = hasAny(text, "]>)") ? replace(text, MACRO, this::macro) : text;
        text = ENTITY.matcher(text).replaceAll(entity -> hold(Kind.TEXT, decoded(entity.group())));
        emit(AsciiDocMarks.paired(text.replace(" +\n", "\r").replace('\n', ' ')), cell);
    }

    private static boolean hasAny(String text, String characters) {
        return characters.chars().anyMatch(c -> text.indexOf(c) >= 0);
    }

    /** The first group of each pattern is a backslash, which leaves the rest as it is typed. */
    private String replace(String text, Pattern pattern, Function<MatchResult, String> replacement) {
        return pattern.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1).isEmpty()
                                ? replacement.apply(match)
                                : hold(Kind.TEXT, match.group().substring(1))));
    }

    private String passthrough(MatchResult match) {
        String name = match.group(2);
        if (name == null) {
            return match.group(4) != null
                    ? raw(match.group(4))
                    : hold(Kind.TEXT, Objects.requireNonNullElseGet(match.group(5), () -> match.group(6)));
        }
        String content = match.group(3).replace("\\]", "]");
        boolean isLatex = name.equals("latexmath")
                || (name.equals("stem") && names.value("stem", place).orElse("").contains("tex"));
        if (name.equals("pass")) {
            return match.group().startsWith("pass:[") ? raw(content) : unreadable("the macro", match.group());
        }

        return hold(InlineMath.inText(
                isLatex
                        ? LatexMath.read(TEX_DELIMITERS.matcher(content).replaceAll("$1$2"))
                        : AsciiMath.read(content)));
    }

    private String raw(String html) {
        return html.contains("<") ? unreadable("the HTML", html) : hold(Kind.TEXT, decoded(html));
    }

    private String attribute(MatchResult match) {
        if (match.group(2).startsWith("set:cellbgcolor")) {
            return "";
        }
        // A value with markup or a reference of its own prints in ways that depend on how it was set.
        return names.value(match.group(2), place)
                .filter(value -> value.length() <= 1 || !value.matches("(?s).*(?:[\\[{^~`]|<<|\\+\\+\\+).*"))
                .map(value -> hold(Kind.TEXT, decoded(value)))
                .orElseGet(() -> unreadable("the unresolved attribute", match.group()));
    }

    private String macro(MatchResult match) {
        if (match.group(5) != null) {
            return reference(match.group(5), Objects.requireNonNullElse(match.group(6), ""));
        } else if (match.group(2) == null) {
            return "";
        }
        String target = match.group(3);
        String text = match.group(4).replace("\\]", "]");
        return switch (match.group(2)) {
            case "anchor", "indexterm" -> "";
            case "footnote", "footnoteref" -> hold(Kind.NOTE_MARK, "*");
            case "xref" -> reference(target, text);
            case "link", "mailto" -> link(target, text);
            case "http", "https", "ftp" -> link(match.group(2) + ":" + target, text);
            case "image", "icon" -> hold(Span.unreadable("a picture"));
            default -> unreadable("the macro", match.group());
        };
    }

    private String link(String address, String text) {
        String shown = text.replaceFirst("\\^$|, ?(?:window|role|opts)=.*+", "");
        return shown.isEmpty() ? hold(Kind.TEXT, address) : shown;
    }

    private String reference(String target, String text) {
        return text.isBlank()
                ? names.referenceText(target.strip())
                        .map(title -> hold(Kind.TEXT, title))
                        .orElseGet(() -> unreadable("a reference to", target))
                : text.strip();
    }

    private static String decoded(String text) {
        return text.contains("&") ? org.jsoup.parser.Parser.unescapeEntities(text, true) : text;
    }

    private String unreadable(String what, String source) {
        return hold(Span.unreadable(
                what + " " + Phrases.quote(PRIVATE_USE.matcher(source).replaceAll("…"))));
    }

    private String hold(Kind kind, String text) {
        return hold(PRIVATE_USE.matcher(text).find() ? Span.unreadable("markup inside markup") : Span.of(kind, text));
    }

    private String hold(Span span) {
        held.add(span);
        return String.valueOf((char) (FIRST_HELD + held.size() - 1));
    }

    private void emit(String marked, CellBuilder cell) {
        StyledText styled = new StyledText(cell);
        for (int i = 0; i < marked.length(); i++) {
            char c = marked.charAt(i);
            if (c >= FIRST_HELD && c < FIRST_HELD + held.size()) {
                styled.add(held.get(c - FIRST_HELD));
            } else if (c == '\r') {
                styled.breakLine();
            } else if (!AsciiDocMarks.apply(c, styled)) {
                styled.text(String.valueOf(c));
            }
        }
        styled.flush();
    }
}
