package dev.spectable.core.scaffold;

import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import dev.spectable.core.value.CellParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The distinct values of one field, on which forms are tried. */
final class Sample {
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i)-*+|n[./]? ?a\\.?|none|void|tbd|ffs|\\[(?:tbd|ffs)]|out of range|unassigned|undefined|unused"
                    + "|not (?:applicable|available|defined|used|supported|allowed|present"
                    + "|specified|reported|configured)"
                    + "|(?:reserved|spare)(?: for [a-z ]{1,30})?\\.?|for future use\\.?");

    /**
     * Of a larger field, only so many values of each shape are tried. The binding of the whole scaffold sees them
     * all.
     */
    private static final int ALL_UP_TO = 2_000;

    private static final int OF_ONE_SHAPE = 50;

    final Sheet sheet;
    final Field field;

    /** The marks that mean "no value", as printed. */
    final List<String> marks;

    private final List<List<Cell>> values;
    private final List<Cell> cells;
    private final List<String> texts;
    private final CellParser parser;

    Sample(Sheet sheet, Field field) {
        this.sheet = sheet;
        this.field = field;
        Map<List<Object>, List<Cell>> distinct = new LinkedHashMap<>();
        sheet.lines().stream()
                .flatMap(field::values)
                .forEach(value -> distinct.putIfAbsent(
                        value.stream()
                                .<Object>map(
                                        cell -> cell.isPlain() && cell.merge() != Cell.Merge.LEFT ? cell.text() : cell)
                                .toList(),
                        value));
        Map<String, Integer> byShape = new HashMap<>();
        this.values = distinct.values().stream()
                .filter(value ->
                        distinct.size() <= ALL_UP_TO || byShape.merge(shape(value), 1, Integer::sum) <= OF_ONE_SHAPE)
                .toList();
        Map<String, String> byMarker = new LinkedHashMap<>();
        values.stream()
                .filter(value -> value.stream().allMatch(Sample::meansNoValue))
                .flatMap(value -> value.stream()
                        .filter(cell -> !cell.isBlank() || value.stream().allMatch(Cell::isBlank)))
                .forEach(cell -> byMarker.putIfAbsent(
                        NumberText.marker(cell.text()), Text.oneLine(NumberText.bare(cell.text()))));
        this.marks = List.copyOf(byMarker.values());
        this.cells = values.stream()
                .flatMap(List::stream)
                .filter(cell -> !meansNoValue(cell))
                .toList();
        this.texts = cells.stream().map(cell -> NumberText.bare(cell.text())).toList();
        this.parser = new CellParser(cells.stream(), sheet.layout().grid().separation());
    }

    /**
     * The text with, for each number, just what decides its type: its length, its first digit and whether it is
     * binary.
     */
    private static String shape(List<Cell> value) {
        StringBuilder shape = new StringBuilder();
        for (Cell cell : value) {
            String text = cell.text();
            for (int at = 0; at < text.length(); ) {
                int start = at;
                boolean binary = true;
                while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                    binary &= text.charAt(at++) <= '1';
                }
                shape.append(text.charAt(start));
                if (at == start) {
                    at++;
                } else {
                    shape.append(binary ? 'b' : 'd').append(at - start);
                }
            }
            shape.append(cell.isPlain() ? '\n' : '\r');
        }
        return shape.toString();
    }

    static boolean meansNoValue(Cell cell) {
        String bare = Text.oneLine(NumberText.bare(cell.text()));
        return cell.isBlank() || (!bare.isEmpty() && NO_VALUE.matcher(bare).matches());
    }

    /** The cells that hold a value. */
    List<Cell> cells() {
        return cells;
    }

    /** Their texts, without the marks of notes. */
    List<String> texts() {
        return texts;
    }

    boolean any(String regex) {
        return texts.stream().anyMatch(Pattern.compile(regex, Pattern.DOTALL).asMatchPredicate());
    }

    boolean all(String regex) {
        return all(regex, ".*");
    }

    /** Whether every text that looks like {@code among} also looks like {@code regex}. */
    boolean all(String regex, String among) {
        return texts.stream()
                .filter(Pattern.compile(among, Pattern.DOTALL).asMatchPredicate())
                .allMatch(Pattern.compile(regex, Pattern.DOTALL).asMatchPredicate());
    }

    boolean hasOneWidth() {
        return texts.stream().map(String::length).distinct().count() == 1;
    }

    String heading() {
        return sheet.heading(field.start()).text();
    }

    boolean headingSays(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE)
                .matcher(heading())
                .find();
    }

    /** Whether a method of this form can be declared for the field, and reads every value of it. */
    boolean reads(Form form) {
        ColumnRequest request = form.request("probe", "", 1, false, false);
        List<Value> read = new ArrayList<>();
        CellParser own = form.type().isArray() ? new CellParser(Stream.of(), Grid.Separation.EXACT) : parser;
        for (List<Cell> value : values) {
            Value parsed = own.parse(request, value, false);
            if (parsed instanceof Value.Unreadable || CellParser.losesDigits(parsed)) {
                return false;
            }
            read.add(parsed);
        }
        return own.review(request, "", read, new Problems()).stream().noneMatch(Value.Unreadable.class::isInstance)
                && sheet.select(field, form, "probe", false, false).isPresent();
    }

    /** How many of the distinct cells that hold a value are single numbers. */
    long numberCount() {
        ColumnRequest request = Form.DOUBLE.request("probe", "", 1, false, false);
        return cells.stream()
                .filter(cell -> parser.parse(request, List.of(cell), false) instanceof Value.Present)
                .count();
    }
}
