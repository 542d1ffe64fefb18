package dev.spectable.core.model.equation;

/** Writes an equation on one line, with its structure kept. */
public final class LinearText {
    private LinearText() {}

    public static String of(Equation equation) {
        return equation instanceof Equation.Symbols symbols ? symbols.text() : equation.toString();
    }
}
