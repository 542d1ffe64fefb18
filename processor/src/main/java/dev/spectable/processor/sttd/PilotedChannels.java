package dev.spectable.processor.sttd;

import dev.spectable.Revision;
import dev.spectable.core.bind.Binder;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.bind.PilotBinder;
import dev.spectable.processor.sttd.bind.SlotFormatBinder;
import dev.spectable.processor.sttd.check.PilotProof;
import dev.spectable.processor.sttd.check.SlotFormatProof;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotColumn;
import dev.spectable.processor.sttd.model.PilotTable;
import dev.spectable.processor.sttd.model.PrintedPilots;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads, binds and checks the tables of a channel with pilots of its own: the user's, or else the bundled ones. */
final class PilotedChannels {
    private static final int S1_11_SLOTS = 16;

    /** The encoder switches over all of them in one method. */
    private static final int MAX_FORMATS = 100;

    private final SttdRequest request;
    private final Function<TableSource, Grid> userTables;
    private final Problems problems;
    private String formatsTitle = "";

    private PilotedChannels(SttdRequest request, Function<TableSource, Grid> userTables, Problems problems) {
        this.request = request;
        this.userTables = userTables;
        this.problems = problems;
    }

    static Optional<ChannelModel> prove(
            SttdRequest request, Function<TableSource, Grid> userTables, Problems problems) {
        PilotedChannels pipeline = new PilotedChannels(request, userTables, problems);
        List<SlotFormat> formats =
                request.hasSlotFormats() ? pipeline.attempt(pipeline::formats).orElse(List.of()) : List.of();
        List<PilotTable> pilots = pipeline.pilots(formats);
        return problems.hasErrors()
                ? Optional.empty()
                : Optional.of(ChannelModel.of(request, pipeline.formatsTitle, formats, pilots));
    }

    private List<SlotFormat> formats() {
        TableSource source = request.slotFormats();
        Grid grid = source == null ? BundledTables.slotFormats(request) : userTables.apply(source);
        formatsTitle = grid.title();
        int errorsBefore = problems.errorCount();
        List<SlotFormat> all = Binder.bind(grid, SlotFormatBinder.request(request.channel()), problems)
                .map(table -> SlotFormatProof.run(table, request.channel(), problems))
                .orElse(List.of());
        if (problems.errorCount() > errorsBefore) {
            return List.of();
        }
        List<SlotFormat> chosen = FormatChoice.of(request, grid.title(), all, SlotFormat::name, problems);
        if (chosen.size() > MAX_FORMATS) {
            throw new Refusal(
                    Tag.LIMIT,
                    grid.title() + " is past the limit of " + MAX_FORMATS + " slot formats. Choose fewer with formats");
        }
        return chosen;
    }

    private List<PilotTable> pilots(List<SlotFormat> formats) {
        List<Integer> slots = (request.revision() == Revision.S1_11
                        ? IntStream.rangeClosed(1, S1_11_SLOTS)
                        : IntStream.range(0, SlotLayout.SLOTS_PER_FRAME))
                .boxed()
                .toList();
        List<PrintedPilots> tables = Stream.of(1, 2)
                .flatMap(antenna -> attempt(() -> printed(antenna, slots)).stream())
                .toList();
        tables.forEach(table -> requireColumns(table, formats));
        PilotProof.run(tables, request.channel(), slots, problems);
        return problems.hasErrors()
                ? List.of()
                : tables.stream()
                        .map(table -> table.proved(slots, needed(table.antenna(), formats)))
                        .toList();
    }

    private PrintedPilots printed(int antenna, List<Integer> slots) {
        TableSource source = antenna == 1 ? request.antenna1() : request.antenna2();
        Grid grid = source == null ? BundledTables.pilots(request, antenna) : userTables.apply(source);
        return new PilotBinder(request, antenna, slots, problems).bind(grid, source == null);
    }

    private List<PilotColumn> needed(int antenna, List<SlotFormat> formats) {
        return request.hasSlotFormats()
                ? formats.stream()
                        .flatMap(format -> format.layout().pilot().column(antenna).stream())
                        .distinct()
                        .sorted()
                        .toList()
                : PilotColumn.printed(request.channel(), request.revision(), antenna);
    }

    private void requireColumns(PrintedPilots table, List<SlotFormat> formats) {
        for (PilotColumn column : needed(table.antenna(), formats)) {
            if (!table.columns().contains(column)) {
                List<String> users = formats.stream()
                        .filter(format ->
                                format.layout().pilot().column(table.antenna()).equals(Optional.of(column)))
                        .map(SlotFormat::name)
                        .toList();
                String fix = users.isEmpty()
                        ? ". Add it"
                        : ", which formats " + Phrases.list(users) + " use. Add it, or leave them out with formats";
                problems.error(
                        Tag.COLUMN,
                        SttdRequest.SITE,
                        table.title() + " has no column " + Phrases.quote(column.toString()) + fix);
            }
        }
    }

    /** A table that cannot be read does not keep the others' problems from being reported. */
    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            problems.error(SttdRequest.SITE, refusal);
            return Optional.empty();
        }
    }
}
