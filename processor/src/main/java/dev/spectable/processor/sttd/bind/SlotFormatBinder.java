package dev.spectable.processor.sttd.bind;

import static dev.spectable.processor.sttd.bind.Columns.column;

import dev.spectable.Channel;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.processor.sttd.model.PilotPattern;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Binds a slot-format table, as if a user had declared an interface for it. */
public final class SlotFormatBinder {
    public static final String TRANSMITTED_SLOTS = "transmittedSlots";

    private static final ValueType DOUBLE = ValueType.of(Kind.DOUBLE);

    private SlotFormatBinder() {}

    public static TableRequest request(Channel channel) {
        boolean dedicated = channel == Channel.DPCH;
        List<ColumnRequest> columns = new ArrayList<>(List.of(
                column("format", ValueType.STRING, Set.of(Trait.KEY), "Slot format", "Format"),
                column("bitRate", DOUBLE, Set.of(Trait.OPTIONAL), "Bit rate", "Channel bit rate"),
                column("symbolRate", DOUBLE, Set.of(Trait.OPTIONAL), "Symbol rate", "Channel symbol rate"),
                column("spreadingFactor", ValueType.INT, Set.of(), "SF", "Spreading factor"),
                column("bitsPerSlot", ValueType.INT, Set.of(Trait.OPTIONAL), "Bits per slot", "Bits/Slot"),
                column("tfci", ValueType.INT, Set.of(), "NTFCI", "TFCI"),
                column("pilot", ValueType.INT, Set.of(), "NPilot", "Pilot"),
                column(TRANSMITTED_SLOTS, ValueType.STRING, Set.of(Trait.OPTIONAL), "Transmitted slots")));
        if (dedicated) {
            columns.add(column("data1", ValueType.INT, Set.of(), "NData1", "Data1"));
            columns.add(column("data2", ValueType.INT, Set.of(), "NData2", "Data2"));
            columns.add(column("tpc", ValueType.INT, Set.of(), "NTPC", "TPC"));
        } else {
            columns.add(column("data", ValueType.INT, Set.of(), "NData1", "NData", "Data"));
        }
        String fields = dedicated ? "data1 + tpc + tfci + data2 + pilot" : "tfci + data + pilot";
        return Columns.request(
                columns,
                fields + " == 5120 / spreadingFactor",
                "bitsPerSlot == 5120 / spreadingFactor",
                "bitRate == 1.5 * 5120 / spreadingFactor",
                "symbolRate == 0.75 * 5120 / spreadingFactor");
    }

    /** The row as a format, or nothing if one of its numbers is missing or unreadable, which has been reported. */
    public static Optional<SlotFormat> format(Table table, TableRow row) {
        Map<String, Integer> numbers = new HashMap<>();
        for (ColumnRequest column : table.request().columns()) {
            if (!column.traits().contains(Trait.OPTIONAL)) {
                if (!(table.column(column.name()).map(row::value).orElse(null) instanceof Value.Present value)) {
                    return Optional.empty();
                }
                if (value.content() instanceof BigDecimal number) {
                    numbers.put(column.name(), number.intValueExact());
                }
            }
        }
        ToIntFunction<String> field = name -> numbers.getOrDefault(name, 0);
        String name = row.key().parsed().get(0).toUpperCase(Locale.ROOT);
        int spreadingFactor = field.applyAsInt("spreadingFactor");
        int pilot = field.applyAsInt("pilot");
        int tpc = field.applyAsInt("tpc");
        // The S-CCPCH's one data field follows the TFCI, where the DPCH has Data2.
        SlotLayout layout = new SlotLayout(
                field.applyAsInt("data1"),
                tpc,
                field.applyAsInt("tfci"),
                field.applyAsInt("data2") + field.applyAsInt("data"),
                new PilotPattern(pilot, pilot != 0 && name.endsWith("B")),
                spreadingFactor == SlotFormat.LARGEST_SPREADING_FACTOR ? tpc : 0);
        return Optional.of(new SlotFormat(name, spreadingFactor, layout, row.place()));
    }
}
