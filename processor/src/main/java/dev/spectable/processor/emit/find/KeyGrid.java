package dev.spectable.processor.emit.find;

import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole-number keys that lie close together, so that arithmetic gives each a slot. */
public final class KeyGrid {
    private static final int FEW_SLOTS = 256;
    private static final int SLOTS_PER_KEY = 4;

    private record Axis(KeyPart part, long first, long last) {
        int size() {
            return (int) (last - first + 1);
        }

        boolean isLong() {
            return part.values().type().kind() == Kind.LONG;
        }

        String literal(long number) {
            return number + (isLong() ? "L" : "");
        }

        String position() {
            String offset = Store.linear(part.name(), 1, -first, isLong());
            return isLong() ? "(int) " + Store.operand(offset) : offset;
        }
    }

    private final List<Axis> axes;
    private final int[] rowsBySlot;

    private KeyGrid(List<Axis> axes, int slots, List<Integer> rows) {
        this.axes = axes;
        this.rowsBySlot = new int[slots];
        Arrays.fill(rowsBySlot, -1);
        for (int row : rows) {
            int slot = 0;
            for (Axis axis : axes) {
                slot = slot * axis.size() + (int) (axis.part.values().whole(row) - axis.first);
            }
            rowsBySlot[slot] = row;
        }
    }

    /** The grid of these rows, whose keys differ, unless it would be mostly empty. */
    static Optional<KeyGrid> of(List<KeyPart> parts, List<Integer> rows) {
        long mostSlots = Math.max(FEW_SLOTS, (long) SLOTS_PER_KEY * rows.size());
        List<Axis> axes = new ArrayList<>();
        long slots = 1;
        for (KeyPart part : parts) {
            boolean counts =
                    part.values().type().isWhole() || part.values().type().kind() == Kind.CHAR;
            if (!counts || !part.isExact() || rows.isEmpty()) {
                return Optional.empty();
            }
            var keys = rows.stream().mapToLong(part.values()::whole).summaryStatistics();
            long span = keys.getMax() - keys.getMin();
            if (span < 0 || span >= mostSlots / slots) {
                return Optional.empty();
            }
            slots *= span + 1;
            axes.add(new Axis(part, keys.getMin(), keys.getMax()));
        }
        return Optional.of(new KeyGrid(axes, (int) slots, rows));
    }

    /** The grid of these keys, if each one's slot is the number of its row. */
    public static Optional<KeyGrid> counting(List<KeyPart> parts) {
        List<Integer> rows =
                IntStream.range(0, parts.get(0).values().size()).boxed().toList();
        return of(parts, rows).filter(KeyGrid::isCounting);
    }

    /** The conditions, any of which puts a key outside the grid. */
    public List<String> outside() {
        return axes.stream()
                .flatMap(axis -> Stream.of(
                        axis.part.name() + " < " + axis.literal(axis.first),
                        axis.part.name() + " > " + axis.literal(axis.last)))
                .toList();
    }

    public String slot() {
        String slot = "";
        for (Axis axis : axes) {
            slot = slot.isEmpty()
                    ? axis.position()
                    : Store.linear(slot, axis.size(), 0, false) + " + " + Store.operand(axis.position());
        }
        return slot;
    }

    boolean isCounting() {
        return IntStream.range(0, rowsBySlot.length).allMatch(slot -> rowsBySlot[slot] == slot);
    }

    int[] rowsBySlot() {
        return rowsBySlot.clone();
    }
}
