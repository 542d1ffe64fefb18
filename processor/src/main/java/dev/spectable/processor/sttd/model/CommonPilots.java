package dev.spectable.processor.sttd.model;

import java.util.List;

/** The CPICH's pattern on each antenna, by slot. */
public record CommonPilots(String title, List<Integer> slots, List<Integer> antenna1, List<Integer> antenna2) {
    /** The bits in a slot. */
    public static final int BITS = 20;

    public List<Integer> on(int antenna) {
        return antenna == 1 ? antenna1 : antenna2;
    }
}
