package dev.spectable.processor.sttd.model;

import dev.spectable.Channel;
import dev.spectable.Revision;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A column group of a pilot table. */
public enum PilotColumn {
    TWO(2),
    FOUR(4),
    EIGHT(8),
    SIXTEEN(16),
    /** Antenna 2's own column for formats 2B and 3B. */
    FOUR_2B_3B(4);

    private final int bits;

    PilotColumn(int bits) {
        this.bits = bits;
    }

    public static Optional<PilotColumn> ofBits(int bits) {
        return Arrays.stream(values()).filter(column -> column.bits == bits).findFirst();
    }

    /** The columns that the specification prints for an antenna, from the left. */
    public static List<PilotColumn> printed(Channel channel, Revision revision, int antenna) {
        if (channel != Channel.DPCH) {
            return channel == Channel.SCCPCH ? List.of(EIGHT, SIXTEEN) : List.of(EIGHT);
        }
        if (revision == Revision.S1_11) {
            return List.of(FOUR, EIGHT, SIXTEEN);
        }
        return antenna == 1 ? List.of(TWO, FOUR, EIGHT, SIXTEEN) : List.of(values());
    }

    public int bits() {
        return bits;
    }

    public int symbols() {
        return bits / 2;
    }

    @Override
    public String toString() {
        return "Npilot = " + bits + (this == FOUR_2B_3B ? " (2B, 3B)" : "");
    }
}
