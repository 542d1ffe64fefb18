package dev.spectable.processor.sttd.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.Furniture;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.text.Tally;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.model.PilotColumn;
import dev.spectable.processor.sttd.model.PrintedPilots.Position;
import dev.spectable.processor.sttd.model.PrintedPilots.RowDamage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a scanned pilot table a sound header, so that it binds like any other. It lines damaged rows up only in order
 * to locate their faults, and records each: a table with any is refused.
 */
final class ScannedPilots {
    /** What OCR makes of the lines between columns. */
    private static final Pattern STRAY = Pattern.compile("[\\[\\],/]");

    private static final Pattern SEPARATORS = Pattern.compile("[\\s|\\[\\],/]+");
    private static final Pattern SYMBOL_LIKE = Pattern.compile("[01Oo]{2}");

    private final Grid source;
    private final List<Integer> slots;
    private final List<PilotColumn> columns;
    private final int width;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, RowDamage> damage = new TreeMap<>();

    ScannedPilots(Grid source, List<PilotColumn> printed, List<Integer> slots, Problems problems) {
        this.source = source;
        this.slots = slots;
        List<Row> lines = Furniture.remove(source.rows()).stream()
                .filter(row -> !Furniture.isNote(row))
                .toList();
        List<List<String>> header = lines.stream()
                .takeWhile(row -> !holdsPilots(row))
                .map(ScannedPilots::tokens)
                .toList();
        List<Row> body = lines.stream().filter(ScannedPilots::holdsPilots).toList();
        if (body.isEmpty()) {
            throw new Refusal(
                    Tag.STTD,
                    source.title()
                            + " has no rows of pilot symbols. Each needs its slot number, then symbols such as 11 00");
        }
        width = Tally.commonest(body.stream().map(row -> tokens(row).size() - 1).toList());
        columns = ScannedLayout.find(header, width, printed)
                .orElseThrow(() -> new Refusal(
                        Tag.STTD,
                        body.get(0).place() + ": the rows have " + width + " symbols, which fits no choice of "
                                + Phrases.list(printed) + ". Complete the rows, or add the row of symbol numbers"));
        // With all the rows there, a row's position tells its slot even when its number is damaged.
        boolean byPosition = body.size() == slots.size()
                && !body.stream()
                        .map(row -> tokens(row).get(0))
                        .collect(Collectors.toSet())
                        .containsAll(slots.stream().map(String::valueOf).toList());
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            String number = tokens(row).get(0);
            if (byPosition || number.matches("\\d{1,9}")) {
                read(row, byPosition ? slots.get(i) : Integer.parseInt(number));
            } else {
                problems.error(
                        Tag.STTD,
                        SttdRequest.SITE,
                        row.place() + ": the slot number reads " + Phrases.quote(number) + ". Slots are "
                                + Phrases.range(slots));
            }
        }
        if (rows.isEmpty()) {
            throw new Refusal(Tag.STTD, source.title() + " has no row with a slot number and " + width + " symbols");
        }
    }

    Grid grid() {
        Place top = source.rows().get(0).place();
        List<String> titles = new ArrayList<>(List.of("Slot"));
        List<String> numbers = new ArrayList<>(List.of(""));
        for (PilotColumn column : columns) {
            for (int symbol = 0; symbol < column.symbols(); symbol++) {
                titles.add(symbol == 0 ? column.toString() : "");
                numbers.add(String.valueOf(symbol));
            }
        }
        List<Row> all = Stream.concat(
                        Stream.of(Row.of(top, titles, Row.Mark.HEADER), Row.of(top, numbers, Row.Mark.HEADER)),
                        rows.stream())
                .toList();
        return new Grid(source.file(), source.caption(), Grid.Separation.EXACT, all);
    }

    Map<Integer, RowDamage> damage() {
        return damage;
    }

    List<Position> lacking() {
        return slots.stream()
                .flatMap(slot -> Position.inRow(slot, columns).skip(width))
                .toList();
    }

    private void read(Row row, int slot) {
        List<String> tokens = tokens(row);
        List<String> faults = new ArrayList<>();
        String number = String.valueOf(slot);
        boolean numberLost = !tokens.get(0).equals(number) && tokens.size() == width;
        if (!tokens.get(0).equals(number)) {
            faults.add(
                    numberLost
                            ? "the slot number is missing"
                            : "the slot number reads " + Phrases.quote(tokens.get(0)));
        }
        List<String> strays = STRAY.matcher(row.text())
                .results()
                .map(stray -> stray.group())
                .distinct()
                .toList();
        if (!strays.isEmpty()) {
            faults.add("stray " + Phrases.quoteAll(strays) + " where a space or | belongs");
        }
        List<String> symbols = tokens.subList(numberLost ? 0 : 1, tokens.size());
        boolean lost = symbols.size() != width && symbols.size() != ScannedLayout.symbols(columns);
        if (lost) {
            List<String> unreadable = symbols.stream()
                    .filter(symbol -> !symbol.matches("[01]{2}"))
                    .toList();
            faults.add("the row has " + Phrases.count(symbols.size(), "symbol") + ", not " + width
                    + (unreadable.isEmpty() ? "" : ", among them " + Phrases.quoteAll(unreadable)));
        } else {
            List<String> cells = new ArrayList<>(List.of(number));
            cells.addAll(symbols);
            cells.addAll(Collections.nCopies(ScannedLayout.symbols(columns) - symbols.size(), ""));
            rows.add(Row.of(row.place(), cells, Row.Mark.NONE));
        }
        if (!faults.isEmpty()) {
            damage.put(slot, new RowDamage(row.place(), faults, lost));
        }
    }

    private static boolean holdsPilots(Row row) {
        List<String> tokens = tokens(row);
        long symbols =
                tokens.stream().skip(1).filter(SYMBOL_LIKE.asMatchPredicate()).count();
        return symbols > 0 && symbols * 4 >= tokens.size() - 1;
    }

    private static List<String> tokens(Row row) {
        return SEPARATORS
                .splitAsStream(row.text().replaceFirst("^(?i:slot)? ?#? ?(?=\\d)", ""))
                .filter(token -> !token.isEmpty())
                .toList();
    }
}
