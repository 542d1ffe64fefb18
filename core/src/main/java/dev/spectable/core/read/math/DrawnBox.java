package dev.spectable.core.read.math;

import dev.spectable.core.model.equation.Equation;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Text of a drawing, or a structure that has been recognised in it.
 *
 * @param size the height of its font, in which distances are measured
 */
record DrawnBox(Equation content, int left, int right, int baseline, int size) {
    private static final Pattern FONTS = Pattern.compile("Times New Roman|Times|Symbol|MT Extra");

    /** No accents and no large operators, whose place says more than a line can. */
    private static final Pattern ON_A_LINE =
            Pattern.compile("[a-zA-Z0-9\\p{IsGreek} +\\-=<>≤≥≠≈±×⋅*/.,;:()\\[\\]{}'_…⋯⋮∈∞%]++");

    /** The widths of characters in Times and Symbol, in hundredths of the size, where they are far from a half. */
    private static final Map<String, Integer> WIDTHS = Map.of(
            " .,'⋅",
            25,
            "ijlft/:;",
            28,
            "()[]Ir",
            33,
            "sJ",
            39,
            "acezvxy",
            45,
            "+-=<>≤≥≠≈±×",
            55,
            "BEFLPTZ",
            60,
            "ACDGHKNOQRUVXYmw∈∞",
            71,
            "MW%",
            87,
            "…⋯",
            100);

    static DrawnBox of(Drawing.Run run) {
        String text = printed(run);
        Drawing.require(ON_A_LINE.matcher(text).matches() && !run.font().stretched());
        int hundredths = text.chars().map(DrawnBox::width).sum();
        int size = run.font().size();
        Equation content =
                run.font().italic() || SymbolFont.isSymbolic(run.font().name())
                        ? new Equation.Symbols(text)
                        : new Equation.Words(text);
        return new DrawnBox(content, run.x(), run.x() + hundredths * size / 100, run.y(), size);
    }

    static String printed(Drawing.Run run) {
        Drawing.require(FONTS.matcher(run.font().name()).matches());
        return Glyphs.plain(Glyphs.inFont(run.font().name(), run.text()));
    }

    private static int width(int character) {
        return WIDTHS.entrySet().stream()
                .filter(entry -> entry.getKey().indexOf(character) >= 0)
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(50);
    }

    /** A distance as a share of the size. */
    double ems(int distance) {
        return (double) distance / size;
    }
}
