package dev.spectable.processor.sttd.check;

import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.CommonPilotBinder;
import dev.spectable.processor.sttd.model.CommonPilots;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What antenna 2's CPICH pattern must satisfy, for a receiver to tell the antennas apart in every slot. */
public final class CommonPilotProof {
    private static final int ALL_BITS = (1 << CommonPilots.BITS) - 1;
    private static final int Q_BITS = ALL_BITS / 3;

    private CommonPilotProof() {}

    /** Checks the table, and returns its patterns. */
    public static CommonPilots run(Table table, Problems problems) {
        CommonPilots pilots = CommonPilotBinder.pilots(table);
        if (!pilots.slots()
                .equals(IntStream.range(0, SlotLayout.SLOTS_PER_FRAME).boxed().toList())) {
            problems.error(Tag.STTD, SttdRequest.SITE, table.title() + " needs slots 0 to 14, in order");
        }
        for (int slot = 0; slot < table.rows().size(); slot++) {
            TableRow row = table.rows().get(slot);
            fault(pilots.antenna2(), slot)
                    .ifPresent(fault -> problems.error(Tag.STTD, SttdRequest.SITE, row.at(row.place()) + ": " + fault));
        }
        return pilots;
    }

    private static Optional<String> fault(List<Integer> antenna2, int slot) {
        int pattern = antenna2.get(slot);
        if (!isOrthogonalToZeros(pattern)) {
            return Optional.of("antenna 2 is not orthogonal to antenna 1: it needs five symbols 00 and five 11");
        }
        if (slot > 0 && pattern != (antenna2.get(slot - 1) ^ ALL_BITS)) {
            return Optional.of("antenna 2 is not the inverse of the slot before");
        }
        return Optional.empty();
    }

    private static boolean isOrthogonalToZeros(int pattern) {
        boolean onlyZerosAndOnes = pattern == (pattern & Q_BITS) * 3;
        return onlyZerosAndOnes && Integer.bitCount(pattern) == CommonPilots.BITS / 2;
    }
}
