package dev.spectable.processor.sttd.model;

import java.util.Optional;

/**
 * How a slot format makes its pilot from the tables.
 *
 * @param bits the pilot field's width, which may be 0
 * @param repeated whether each symbol is sent twice, as in the B formats
 */
public record PilotPattern(int bits, boolean repeated) {
    public static final PilotPattern NONE = new PilotPattern(0, false);

    /** The column that an antenna reads; none without a pilot, or for a width that no table has. */
    public Optional<PilotColumn> column(int antenna) {
        if (repeated && bits == 4 && antenna == 2) {
            return Optional.of(PilotColumn.FOUR_2B_3B);
        }
        return repeated && bits % 2 != 0 ? Optional.empty() : PilotColumn.ofBits(repeated ? bits / 2 : bits);
    }

    /** The bits as sent, given the antenna's table. */
    public long sent(PilotTable table, int slot) {
        PilotColumn column = column(table.antenna()).orElse(null);
        if (column == null) {
            return 0;
        }
        int printed = table.pattern(column, slot);
        long sent = 0;
        for (int symbol = 0; symbol < bits / 2; symbol++) {
            int source = symbol * column.bits() / bits;
            sent = sent << 2 | (printed >>> (2 * (column.symbols() - 1 - source)) & 3);
        }
        return sent;
    }
}
