package dev.spectable.core.read.markup;

import java.util.regex.Pattern;

/** Which CSS properties are read, and which are known to leave a cell's text as it is. Any other is not understood. */
final class CssProperties {
    private static final Pattern READ = Pattern.compile("display|visibility|opacity|color|content|position|top|bottom"
            + "|left|right|float|clip|clip-path|vertical-align|white-space|direction|unicode-bidi|mso-hide"
            + "|border-collapse|mso-text-raise|-webkit-text-fill-color|overflow|(?:max-)?(?:height|width)"
            + "|font(?:-size|-family|-weight|-variant-position|-feature-settings)?|background(?:-color)?"
            + "|text-(?:decoration(?:-line)?|transform|indent)|list-style(?:-type)?|transform"
            + "|border(?:-top|-bottom|-left|-right)?(?:-style|-width)?|margin(?:-left|-right)?"
            + "|padding(?:-left|-right)?");

    private static final Pattern HARMLESS = Pattern.compile("(?:[-*_]|mso|font|background|border|margin|padding|outline"
            + "|min-|max-|overflow|page|break|word|line|letter|text-(?:align|autospace|justify|rendering|shadow|wrap"
            + "|overflow|size|underline|decoration|kashida|orientation|rotate)|list-style|box|flex|grid|align|justify"
            + "|place|column|row|transition|animation|scroll|tab|layout|counter|color-|white-space|inset|user-"
            + "|pointer|touch|object|image|contain|print|so-|vnd|punctuation|hanging|caret|accent|forced).*"
            + "|width|height|clear|cursor|z-index|zoom|gap|orphans|widows|hyphens|caption-side|empty-cells|quotes"
            + "|writing-mode|resize|appearance|will-change|isolation|speak|fill|stroke|aspect-ratio|size|valign"
            + "|inline-size|block-size|transform-origin|windowtext");

    private static final Pattern LOOKS_ONLY = Pattern.compile(
            "(?:border|margin|padding|background|color|font-weight|white-space|overflow|max-|height|width).*");

    private CssProperties() {}

    static boolean isUnderstood(String property) {
        return READ.matcher(property).matches() || HARMLESS.matcher(property).matches();
    }

    /** Whether a rule with this property has to be matched at all. */
    static boolean tells(String property) {
        return READ.matcher(property).matches() || !HARMLESS.matcher(property).matches();
    }

    static boolean changesText(Css.Declaration declaration) {
        return !LOOKS_ONLY.matcher(declaration.property()).matches();
    }
}
