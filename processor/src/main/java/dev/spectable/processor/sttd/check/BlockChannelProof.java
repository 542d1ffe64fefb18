package dev.spectable.processor.sttd.check;

import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.BlockChannelBinder;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.Modulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the table of block channels must satisfy beyond its sums, which are ordinary rules. */
public final class BlockChannelProof {
    private BlockChannelProof() {}

    /** Checks every row, and returns the formats of one channel. */
    public static List<BlockFormat> run(Table table, String channel, Problems problems) {
        Map<String, List<BlockFormat>> byChannel = new HashMap<>();
        for (TableRow row : table.rows()) {
            BlockFormat format = BlockChannelBinder.format(table, row);
            List<BlockFormat> siblings = byChannel.computeIfAbsent(format.channel(), name -> new ArrayList<>());
            siblings.add(format);
            fault(format, siblings.get(0))
                    .ifPresent(fault -> problems.error(Tag.STTD, SttdRequest.SITE, row.at(row.place()) + ": " + fault));
        }
        if (!byChannel.containsKey(channel)) {
            problems.error(Tag.STTD, SttdRequest.SITE, table.title() + " has no row for the " + channel + ". Add one");
        }
        return List.copyOf(byChannel.getOrDefault(channel, List.of()));
    }

    private static Optional<String> fault(BlockFormat format, BlockFormat firstOfChannel) {
        Modulation modulation = format.modulation();
        int leftOver = format.dataBits() % modulation.blockBits();
        if (format.unpairedBits() != leftOver) {
            return Optional.of(format.unpairedBits() + " bits are unpaired, but blocks of " + modulation.blockBits()
                    + " leave " + leftOver);
        }
        if (format.dataBits() % modulation.bits() != 0) {
            return Optional.of(format.dataBits() + " data bits are no whole number of " + modulation + " symbols");
        }
        if (modulation.isQam() && format.unpairedBits() + format.dtxBits() > 0) {
            return Optional.of(modulation + " has neither DTX nor unpaired bits");
        }
        if (format.slots() != firstOfChannel.slots()) {
            return Optional.of("it takes " + format.slots() + " slots, but format " + firstOfChannel.name()
                    + " of the channel takes " + firstOfChannel.slots());
        }
        return Optional.empty();
    }
}
