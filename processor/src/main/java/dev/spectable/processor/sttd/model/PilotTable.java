package dev.spectable.processor.sttd.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/** One antenna's proved pilot patterns, by column and then by slot. */
public record PilotTable(int antenna, String title, List<Integer> slots, Map<PilotColumn, List<Integer>> patterns) {
    public int pattern(PilotColumn column, int slot) {
        return requireNonNull(patterns.get(column)).get(slot - slots.get(0));
    }
}
