package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.find.NarrowHash;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The slots of a key's hash as the order in which numbers are stored, which spares their lookups the row's number. */
final class KeySlots {
    final Access byKey;
    final Access byRow;

    private final TableClass owner;
    private final int[] rowsBySlot;

    KeySlots(TableClass owner, NarrowHash hash) {
        this.owner = owner;
        rowsBySlot = hash.rowsBySlot();
        byKey = Access.of(owner.data.keys(), owner.type.localName("slot"), () -> hash.call(owner.type, owner.stores));
        int[] slotsByRow = new int[owner.data.rows()];
        IntStream.range(0, rowsBySlot.length)
                .filter(slot -> rowsBySlot[slot] >= 0)
                .forEach(slot -> slotsByRow[rowsBySlot[slot]] = slot);
        Access rows = owner.byRow;
        String slot =
                owner.stores.ints("slots", "The slot of each row", slotsByRow).apply(rows.position());
        byRow = new Access(rows.parameters(), rows.setup(), rows.outside(), slot);
    }

    /** The body of the method that gives a key's row. */
    CodeBlock row() {
        return byKey.reach(CodeBlock.of("return -1")).toBuilder()
                .addStatement(
                        "return $L",
                        owner.stores
                                .ints("rows", "The row in each slot", rowsBySlot)
                                .apply(byKey.position()))
                .build();
    }

    /** No key comes to an empty slot, so the first row's value fills those, and widens nothing. */
    Series arrange(Series values) {
        List<Integer> rows =
                Arrays.stream(rowsBySlot).mapToObj(row -> Math.max(0, row)).toList();
        Series moved = values.select(values.name(), values.meaning() + ", by slot", rows);
        return new Series(
                moved.name(),
                moved.meaning(),
                moved.type(),
                moved.contents(),
                slot -> rowsBySlot[slot] < 0 ? "" : moved.printed().apply(slot),
                moved.bitWidth());
    }
}
