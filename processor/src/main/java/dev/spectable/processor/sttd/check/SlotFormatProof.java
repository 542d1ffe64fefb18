package dev.spectable.processor.sttd.check;

import dev.spectable.Channel;
import dev.spectable.Revision;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.SlotFormatBinder;
import dev.spectable.processor.sttd.model.PilotColumn;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a slot-format table must satisfy beyond its sums, which are ordinary rules. */
public final class SlotFormatProof {
    private static final int MAX_CONTROL_BITS = 16;
    private static final int SMALLEST_SPREADING_FACTOR = 4;

    private final Problems problems;

    private SlotFormatProof(Problems problems) {
        this.problems = problems;
    }

    /** Checks the table, and returns the formats that could be read from it. */
    public static List<SlotFormat> run(Table table, Channel channel, Problems problems) {
        TableChecks.run(table, problems);
        SlotFormatProof proof = new SlotFormatProof(problems);
        Map<String, SlotFormat> formats = new LinkedHashMap<>();
        for (TableRow row : table.rows()) {
            SlotFormatBinder.format(table, row).ifPresent(format -> {
                SlotFormat earlier = formats.putIfAbsent(format.name(), format);
                proof.require(earlier == null, format, "the table has this format twice");
                proof.fields(format, channel);
                table.column(SlotFormatBinder.TRANSMITTED_SLOTS)
                        .ifPresent(column -> proof.transmittedSlots(format, row.value(column)));
            });
        }
        for (SlotFormat format : formats.values()) {
            SlotFormat base = formats.get(format.baseName());
            if (format.isCompressed() && base != null) {
                proof.derivation(format, base);
            }
        }
        return List.copyOf(formats.values());
    }

    private void fields(SlotFormat format, Channel channel) {
        SlotLayout layout = format.layout();
        int factor = format.spreadingFactor();
        int pilot = layout.pilot().bits();
        require(
                format.name().matches("\\d{1,3}[AB]?"),
                format,
                "a format's name is a number, with A or B for compressed mode");
        require(
                Integer.bitCount(factor) == 1
                        && factor >= SMALLEST_SPREADING_FACTOR
                        && factor <= SlotFormat.LARGEST_SPREADING_FACTOR,
                format,
                "SF is " + factor + ", but must be a power of two from 4 to 512");
        require(
                layout.data1() >= 0 && layout.data2() >= 0 && layout.dataBits() > 0,
                format,
                "a data field cannot be negative, nor can all be empty");
        require(
                layout.tfci() >= 0 && layout.tfci() <= MAX_CONTROL_BITS,
                format,
                "NTFCI is " + layout.tfci() + ", but must be 0 to 16");
        require(
                channel != Channel.DPCH || (layout.tpc() > 0 && layout.tpc() <= MAX_CONTROL_BITS),
                format,
                "NTPC is " + layout.tpc() + ", but must be 2 to 16");
        require(
                IntStream.of(layout.data1(), layout.tpc(), layout.tfci(), layout.data2())
                        .allMatch(bits -> bits % 2 == 0),
                format,
                "a field has an odd number of bits, but each holds whole symbols of two");
        List<PilotColumn> printed = PilotColumn.printed(channel, Revision.TS_25_211, 1);
        require(
                pilot == 0 || layout.pilot().column(1).filter(printed::contains).isPresent(),
                format,
                "NPilot is " + pilot + ", but the pilot tables have " + Phrases.list(printed)
                        + ", which a B format doubles");
        require(
                factor != SlotFormat.LARGEST_SPREADING_FACTOR || (layout.data1() == 0 && layout.tpc() == 2),
                format,
                "at SF 512 two TPC bits open the slot, so NData1 must be 0 and NTPC 2");
        require(
                !layout.pilotSharesBlock() || layout.data2() >= 2,
                format,
                "NPilot = 2 pairs with the last two Data2 bits, which the format lacks");
        int paired = (layout.pilotSharesBlock() ? layout.bits() : layout.pilotOffset()) - layout.plainHead();
        require(
                paired % SlotLayout.BLOCK_BITS == 0,
                format,
                paired + " bits are left to pair, which is no whole number of 4-bit blocks");
    }

    private void transmittedSlots(SlotFormat format, Value value) {
        String expected = format.isCompressed() ? "8-14" : "15";
        String found = value instanceof Value.Present
                ? RowKey.comparable(value.printed()).replaceFirst("--|to", "-").replaceFirst("\\.0$", "")
                : expected;
        require(
                found.equals(expected),
                format,
                "the transmitted slots are " + Phrases.quote(value.printed()) + ", but must be " + expected);
    }

    private void derivation(SlotFormat format, SlotFormat base) {
        SlotLayout own = format.layout();
        SlotLayout from = base.layout();
        boolean doubled = format.name().endsWith("B");
        int times = doubled ? 2 : 1;
        String rule = doubled ? "a B format doubles its base" : "an A format doubles the TFCI at Data2's cost";
        String source = rule + ", so format " + base.name() + " at " + base.place() + " gives ";
        derived(format, "SF", format.spreadingFactor(), base.spreadingFactor() / times, source);
        derived(format, "NData1", own.data1(), from.data1() * times, source);
        derived(format, "NData2", own.data2(), doubled ? from.data2() * 2 : from.data2() - from.tfci(), source);
        derived(format, "NTPC", own.tpc(), from.tpc() * times, source);
        derived(format, "NTFCI", own.tfci(), from.tfci() * 2, source);
        derived(format, "NPilot", own.pilot().bits(), from.pilot().bits() * times, source);
    }

    private void derived(SlotFormat format, String field, int found, int expected, String source) {
        require(found == expected, format, field + " is " + found + ", but " + source + expected);
    }

    private void require(boolean holds, SlotFormat format, String complaint) {
        if (!holds) {
            problems.error(
                    Tag.STTD,
                    SttdRequest.SITE,
                    format.place() + ", row " + Phrases.show(format.name()) + ": " + complaint);
        }
    }
}
