package dev.spectable.processor.sttd.check;

import dev.spectable.processor.sttd.model.PilotColumn;

/**
 * What the rules make of one pilot symbol. All of a slot's patterns, on both antennas, follow from the four odd symbols
 * of antenna 1, so each symbol is one of those, or a constant, with some bits inverted.
 *
 * @param source the odd symbol that it follows from, or {@link #CONSTANT}
 * @param inverted the bits to invert; for a constant, its value
 */
record SymbolRule(int source, int inverted) {
    static final int CONSTANT = -1;

    private static final int I = 0b10;
    private static final int Q = 0b01;

    /** {@code encoded} is false for the S1.11 P-CCPCH, whose antenna 2 only inverts the second half. */
    static SymbolRule of(int antenna, PilotColumn column, int symbol, boolean encoded) {
        if (antenna == 1) {
            return column == PilotColumn.TWO || column == PilotColumn.FOUR_2B_3B
                    ? new SymbolRule(1, 0)
                    : symbol % 2 == 0 ? new SymbolRule(CONSTANT, I | Q) : new SymbolRule(symbol, 0);
        }
        if (!encoded) {
            return of(1, column, symbol, false).invert(symbol < 2 ? 0 : I | Q);
        }
        if (column.symbols() > 2 && symbol % 2 == 0) {
            // Alternating signs make these orthogonal to antenna 1's.
            return of(1, column, symbol, true).invert(symbol % 4 == 0 ? 0 : I | Q);
        }
        // A block's first symbol is its second with I inverted, and its second is its first with Q inverted.
        int distance = column.symbols() > 2 ? 2 : 1;
        boolean first = (symbol & distance) == 0;
        return of(1, column, symbol ^ distance, true).invert(first ? I : Q);
    }

    private SymbolRule invert(int bits) {
        return new SymbolRule(source, inverted ^ bits);
    }
}
