package dev.spectable.processor.sttd;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.Channel;
import dev.spectable.core.bind.Binder;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.model.table.Table;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.BlockChannelBinder;
import dev.spectable.processor.sttd.bind.CommonPilotBinder;
import dev.spectable.processor.sttd.check.BlockChannelProof;
import dev.spectable.processor.sttd.check.CommonPilotProof;
import dev.spectable.processor.sttd.emit.BlockTypes;
import dev.spectable.processor.sttd.emit.CommonPilotTypes;
import dev.spectable.processor.sttd.emit.SlotTypes;
import dev.spectable.processor.sttd.model.BlockChannel;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.CommonPilots;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Takes an {@code @Sttd} request's tables through read, bind, check and emit. */
public final class SttdPipeline {
    private SttdPipeline() {}

    /** The types to write, which are none when there are errors. */
    public static List<TypeSpec> run(SttdRequest request, Function<TableSource, Grid> userTables, Problems problems) {
        Optional<List<TypeSpec>> types;
        if (request.hasPilotTables()) {
            types = PilotedChannels.prove(request, userTables, problems).map(SlotTypes::emit);
        } else if (request.channel() == Channel.CPICH) {
            types = commonPilots(request, BundledTables.commonPilots(), problems)
                    .map(pilots -> CommonPilotTypes.emit(request, pilots));
        } else {
            types = blockChannel(request, BundledTables.blockChannels(), problems)
                    .map(BlockTypes::emit);
        }
        return types.orElse(List.of());
    }

    static Optional<CommonPilots> commonPilots(SttdRequest request, Grid grid, Problems problems) {
        FormatChoice.refuseAny(request, problems);
        return checked(grid, CommonPilotBinder.request(), problems)
                .map(table -> CommonPilotProof.run(table, problems))
                .filter(pilots -> !problems.hasErrors());
    }

    static Optional<BlockChannel> blockChannel(SttdRequest request, Grid grid, Problems problems) {
        List<BlockFormat> all = checked(grid, BlockChannelBinder.request(), problems)
                .map(table -> BlockChannelProof.run(table, request.channelName(), problems))
                .orElse(List.of());
        boolean hasFormats = all.size() > 1;
        if (!hasFormats) {
            FormatChoice.refuseAny(request, problems);
        }
        List<BlockFormat> chosen = hasFormats
                ? FormatChoice.of(request, "The " + request.channelName(), all, BlockFormat::name, problems)
                : all;
        return problems.hasErrors()
                ? Optional.empty()
                : Optional.of(new BlockChannel(request, grid.title(), chosen, hasFormats));
    }

    /** The table, if every cell has a value and every rule holds. */
    private static Optional<Table> checked(Grid grid, TableRequest request, Problems problems) {
        Optional<Table> table = Binder.bind(grid, request, problems);
        table.ifPresent(bound -> TableChecks.run(bound, problems));
        return problems.hasErrors() ? Optional.empty() : table;
    }
}
