package dev.spectable.processor.sttd.bind;

import static dev.spectable.processor.sttd.bind.Columns.column;

import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.Modulation;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Binds the table of the channels that are only blocks, which has a row for each format of each channel. */
public final class BlockChannelBinder {
    private BlockChannelBinder() {}

    public static TableRequest request() {
        return Columns.request(
                List.of(
                        column("channel", ValueType.STRING, Set.of(Trait.KEY), "Channel"),
                        column("format", ValueType.INT, Set.of(Trait.KEY), "Format"),
                        column("spreadingFactor", ValueType.INT, Set.of(), "SF"),
                        column("bitsPerSymbol", ValueType.INT, Set.of(), "Bits per symbol"),
                        column("slots", ValueType.INT, Set.of(), "Slots"),
                        column("idleSymbols", ValueType.INT, Set.of(), "Idle symbols per slot"),
                        column("dataBits", ValueType.INT, Set.of(), "Data bits"),
                        column("unpairedBits", ValueType.INT, Set.of(), "Unpaired bits"),
                        column("dtxBits", ValueType.INT, Set.of(), "DTX bits")),
                "bitsPerSymbol == 2 || bitsPerSymbol == 4 || bitsPerSymbol == 6",
                "slots == 15 || slots == 3",
                "dataBits > 0 && dtxBits >= 0 && idleSymbols >= 0",
                // A slot has 2,560 chips.
                "dataBits + dtxBits == slots * (2560 / spreadingFactor - idleSymbols) * bitsPerSymbol");
    }

    /** A row that has passed the request's rules. */
    public static BlockFormat format(Table table, TableRow row) {
        ToIntFunction<String> number = column -> Columns.number(table, row, column);
        return new BlockFormat(
                (String) Columns.content(table, row, "channel"),
                String.valueOf(number.applyAsInt("format")),
                number.applyAsInt("spreadingFactor"),
                Modulation.ofBits(number.applyAsInt("bitsPerSymbol")),
                number.applyAsInt("slots"),
                number.applyAsInt("dataBits"),
                number.applyAsInt("unpairedBits"),
                number.applyAsInt("dtxBits"));
    }
}
