package dev.spectable.processor.sttd.bind;

import dev.spectable.core.bind.Binder;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.Text;
import dev.spectable.core.value.BitPatterns;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.model.PilotColumn;
import dev.spectable.processor.sttd.model.PrintedPilots;
import dev.spectable.processor.sttd.model.PrintedPilots.Position;
import dev.spectable.processor.sttd.model.PrintedPilots.RowDamage;
import dev.spectable.processor.sttd.model.PrintedPilots.Symbol;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Binds a pilot table as {@code @Bits} columns, and keeps each symbol's text and place for the proof. */
public final class PilotBinder {
    private static final Pattern WIDTH = Pattern.compile("(?i)pilot\\W*+(\\d{1,2})(?!\\d)");

    private final SttdRequest request;
    private final int antenna;
    private final List<Integer> slots;
    private final Problems problems;

    public PilotBinder(SttdRequest request, int antenna, List<Integer> slots, Problems problems) {
        this.request = request;
        this.antenna = antenna;
        this.slots = slots;
        this.problems = problems;
    }

    public PrintedPilots bind(Grid grid, boolean bundled) {
        if (grid.separation() != Grid.Separation.WORDS) {
            Layout layout = layout(grid);
            List<ColumnRequest> columns = columnsByHeading(layout.headings());
            if (!columns.isEmpty()) {
                return bind(layout, columns, bundled, Map.of(), List.of());
            }
        }
        ScannedPilots scan = new ScannedPilots(
                grid, PilotColumn.printed(request.channel(), request.revision(), antenna), slots, problems);
        Layout layout = layout(scan.grid());
        return bind(layout, columnsByHeading(layout.headings()), bundled, scan.damage(), scan.lacking());
    }

    private static Layout layout(Grid grid) {
        return Layouts.of(
                grid, Columns.request(List.of(Columns.column("pilot", ValueType.INT, Set.of(), "Npilot", "Pilot"))));
    }

    /** Nothing unless the headings say, soundly, where each pilot width is. */
    private static List<ColumnRequest> columnsByHeading(List<Heading> headings) {
        Map<PilotColumn, ColumnRequest> columns = new EnumMap<>(PilotColumn.class);
        int key = -1;
        for (int at = 0; at < headings.size(); at++) {
            Heading heading = headings.get(at);
            long size = headings.stream()
                    .filter(other -> other.span() == heading.span())
                    .count();
            Matcher width = WIDTH.matcher(Text.withoutMarkup(heading.title()));
            if (at > 0 && headings.get(at - 1).span() == heading.span()) {
                continue;
            }
            if (!width.find()) {
                if (size > 1) {
                    return List.of();
                }
                key = key < 0 || Text.letters(heading.text()).startsWith("slot") ? at : key;
                continue;
            }
            PilotColumn column =
                    PilotColumn.ofBits(Integer.parseInt(width.group(1))).orElse(null);
            if (column == PilotColumn.FOUR
                    && (columns.containsKey(column) || heading.title().matches("(?i).*(?<!except.{0,30})2B.*"))) {
                column = PilotColumn.FOUR_2B_3B;
            }
            if (column == null || columns.containsKey(column) || (size > 1 && size != column.symbols())) {
                return List.of();
            }
            columns.put(
                    column,
                    new ColumnRequest(
                            column.name(),
                            SttdRequest.SITE,
                            ValueType.INT,
                            List.of(heading.title()),
                            at + 1,
                            "",
                            Set.of(Trait.BITS),
                            column.bits(),
                            List.of()));
        }
        if (key < 0 || columns.isEmpty()) {
            return List.of();
        }
        ColumnRequest slot = new ColumnRequest(
                "slot", SttdRequest.SITE, ValueType.INT, List.of("Slot"), key + 1, "", Set.of(Trait.KEY), 0, List.of());
        return Stream.concat(Stream.of(slot), columns.values().stream()).toList();
    }

    private PrintedPilots bind(
            Layout layout,
            List<ColumnRequest> columns,
            boolean bundled,
            Map<Integer, RowDamage> damage,
            List<Position> lacking) {
        Table table = Binder.bind(layout, TableRequest.of(SttdRequest.SITE, columns, List.of()), problems)
                .orElseThrow();
        BoundColumn key = table.keys().get(0);

        List<BoundColumn> patterns = table.columns().stream()
                .filter(column -> column.request().isBits())
                .toList();
        Map<Position, Symbol> symbols = new HashMap<>();
        Set<Integer> missing = new TreeSet<>(slots);
        for (TableRow row : table.rows()) {
            int slot = row.value(key) instanceof Value.Present number ? ((BigDecimal) number.content()).intValue() : -1;
            if (slots.contains(slot) && missing.remove(slot)) {
                patterns.forEach(
                        column -> addSymbols(slot, PilotColumn.valueOf(column.name()), row.value(column), symbols));
            } else if (!slots.contains(slot) && !(row.value(key) instanceof Value.Lost)) {
                problems.error(
                        Tag.STTD,
                        SttdRequest.SITE,
                        row.place() + ": there is no slot "
                                + Phrases.quote(row.key().toString()) + ". In " + request.revision() + " they are "
                                + Phrases.range(slots));
            }
            if (row.value(key) instanceof Value.Lost) {
                missing.removeIf(lost -> row.key().toString().equals(lost.toString()));
            }
        }
        missing.removeAll(damage.keySet());
        if (!missing.isEmpty()) {
            problems.error(
                    Tag.STTD,
                    SttdRequest.SITE,
                    table.title() + " has no row for slot " + Phrases.list(missing) + ". It needs slots "
                            + Phrases.range(slots));
        }
        lacking.forEach(symbols::remove);
        Set<PilotColumn> present = EnumSet.copyOf(patterns.stream()
                .map(column -> PilotColumn.valueOf(column.name()))
                .toList());
        return new PrintedPilots(antenna, table.title(), bundled, present, symbols, damage, lacking);
    }

    private static void addSymbols(int slot, PilotColumn column, Value value, Map<Position, Symbol> symbols) {
        if (value instanceof Value.Lost) {
            return;
        }
        List<String> words = Text.words(value.printed());
        for (int symbol = 0; symbol < column.symbols(); symbol++) {
            boolean ownCell = value.cells().size() == column.symbols();
            Cell cell = value.cells().get(ownCell ? symbol : 0);
            String text = ownCell ? BitPatterns.digits(cell.text()) : value.printed();
            if (!ownCell && value instanceof Value.Present) {
                text = BitPatterns.digits(text).substring(2 * symbol, 2 * symbol + 2);
            } else if (!ownCell) {
                // A pattern of the wrong length must not pass for a symbol.
                text = words.size() == column.symbols() ? words.get(symbol) : "(" + text + ")";
            }
            symbols.put(
                    new Position(slot, column, symbol),
                    new Symbol(cell.place(), ownCell && !text.matches("[01]{2}") ? cell.text() : text));
        }
    }
}
