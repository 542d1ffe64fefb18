package dev.spectable.core.value;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the values of one column. Each refusal's reason completes the sentence {@code x is "text", ...}. */
final class ColumnReader {
    private static final Pattern WORD_LABEL = Pattern.compile("^\\p{L}{3,30} (?=\\d++$)");

    private final ColumnRequest column;
    private final Reading reading;
    private final Set<String> absent;
    private final @Nullable CellPattern pattern;
    private final Numbers numbers;
    private final Ranges ranges;
    private final Matrices matrices;
    private final Lists lists;

    ColumnReader(ColumnRequest column, Numerals numerals) {
        this.column = column;
        this.reading = column.reading();
        this.absent = column.absent().stream().map(NumberText::marker).collect(Collectors.toSet());
        this.pattern = reading.pattern().isEmpty() ? null : new CellPattern(column);
        this.numbers = new Numbers(column, numerals);
        this.ranges = new Ranges(numbers);
        this.matrices = new Matrices(numbers);
        this.lists = new Lists(numbers, ranges, matrices);
    }

    /** Whether the value is one pattern of bits, and no list or range of them. */
    static boolean isOnePattern(ColumnRequest column) {
        Reading reading = column.reading();
        return column.isBits()
                && !column.type().isArray()
                && reading.part() == Part.WHOLE
                && reading.match() != Match.RANGE;
    }

    Value read(List<Cell> cells, boolean firstRow) {
        if (isAbsent(cells)) {
            return new Value.Absent(cells);
        }
        List<Cell> own = own(cells);
        if (pattern != null && isAbsent(own)) {
            return new Value.Absent(cells);
        }
        if (reading.blank() == Blank.VALUE && own.stream().allMatch(Cell::isBlank)) {
            boolean isTruth = column.type().kind() == ValueType.Kind.BOOLEAN;
            return new Value.Present(cells, column.type().isArray() ? List.of() : isTruth ? false : "", 0);
        }
        if (isOnePattern(column) || reading.part() == Part.LENGTH) {
            return BitPatterns.parse(
                    column, cells, filled(own).stream().map(this::notation).toList());
        }
        return lacksEnd(own) ? new Value.Absent(cells) : new Value.Present(cells, content(own, firstRow), 0);
    }

    /** The keys that a range stands for. */
    List<Value> each(List<Cell> cells) {
        List<Cell> own = own(cells);
        Notation printed = joined(own);
        List<Complex> keys = printed.text().contains(",") && !printed.text().startsWith("0x")
                ? lists.read(printed)
                : Lists.expand(ranges.read(printed));
        return keys.stream()
                .map(numbers::content)
                .<Value>map(key -> new Value.Present(
                        List.of(Cell.of(key.toString(), cells.get(0).place())), key, 0))
                .toList();
    }

    /** Each merged cell once, and of each what the pattern takes. */
    private List<Cell> own(List<Cell> cells) {
        List<Cell> own = new ArrayList<>();
        for (Cell cell : cells) {
            if (own.isEmpty() || cell.merge() != Cell.Merge.LEFT) {
                requireReadable(cell);
                own.add(cell);
            }
        }
        if (pattern == null) {
            return own;
        }
        return own.stream()
                .map(cell -> cell.isBlank() || isAbsent(cell) ? cell : asPrinted(pattern.group(cell), cell))
                .toList();
    }

    /** What a pattern takes from an equation is an equation still, in which a caret is a power. */
    private Cell asPrinted(Cell group, Cell whole) {
        if (!column.type().isNumber()
                || !whole.has(Span.Kind.EQUATION)
                || whole.has(Span.Kind.RAISED)
                || group.isBlank()) {
            return group;
        }
        CellBuilder equation = new CellBuilder();
        equation.add(Span.of(new Equation.Symbols(group.text())));
        return equation.build(group.place());
    }

    /** A mark may stand in just one of the cells under a heading, as "N/A" does between the ends of a range. */
    private boolean isAbsent(List<Cell> cells) {
        if (cells.size() == 1) {
            return isAbsent(cells.get(0));
        }
        return !absent.isEmpty()
                && cells.stream().anyMatch(this::isAbsent)
                && cells.stream().allMatch(cell -> isAbsent(cell) || (cell.isBlank() && !column.isBits()));
    }

    private boolean isAbsent(Cell cell) {
        if (absent.isEmpty() || cell.whyUnreadable().isPresent()) {
            return false;
        }
        if (absent.contains(NumberText.marker(cell.text()))) {
            return true;
        }
        String read = CellText.of(cell, reading.superscript());
        return !read.equals(cell.text()) && absent.contains(NumberText.marker(read));
    }

    private Object content(List<Cell> cells, boolean firstRow) {
        if (column.type().isArray()) {
            return array(cells);
        } else if (!column.type().isNumber()) {
            Cell cell = filled(cells).get(0);
            boolean isKeyText = column.isKey() && column.type().kind() == ValueType.Kind.STRING;
            return word(
                    isKeyText ? CellText.ofKey(cell, reading.superscript()) : CellText.of(cell, reading.superscript()));
        } else if (reading.match() == Match.RANGE) {
            return ranges.read(joined(cells)).asKey(numbers);
        } else if (reading.part() == Part.LOW || reading.part() == Part.HIGH) {
            return numbers.fit(ranges.read(joined(cells)).required(reading.part()));
        }
        Notation printed = notation(filled(cells).get(0)).bare();
        boolean labelled = firstRow && column.isKey();
        return numbers.content(numbers.read(
                labelled ? printed.with(WORD_LABEL.matcher(printed.text()).replaceFirst("")) : printed));
    }

    private Object word(String text) {
        return switch (column.type().kind()) {
            case BOOLEAN -> Words.truth(text);
            case CHAR -> Words.character(text);
            case ENUM -> Words.constant(column.type().constants(), NumberText.bare(text));
            default -> text;
        };
    }

    /** A list may end before the cells under its heading do, but has no holes. */
    private List<?> array(List<Cell> all) {
        int end = all.size();
        while (end > 1 && (all.get(end - 1).isBlank() || isAbsent(all.get(end - 1)))) {
            end--;
        }
        List<Cell> cells = filled(all.subList(0, end));
        if (!column.type().isNumber()) {
            return cells.stream()
                    .flatMap(cell -> CellText.items(cell, reading.superscript()).stream())
                    .map(this::word)
                    .toList();
        }
        List<Notation> notations =
                cells.stream().map(cell -> notation(cell).bare()).toList();
        if (column.type().dimensions() == 1) {
            return contents(notations.stream()
                    .flatMap(each -> lists.read(each).stream())
                    .limit(ValueLimits.ITEMS.max() + 1L)
                    .toList());
        }
        if (notations.size() > 1) {
            throw new Refusal(
                    Tag.CELL, "which is several cells, where a matrix is one. Pick a column with @Column(at = ...)");
        }
        return matrices.read(notations.get(0)).stream().map(this::contents).toList();
    }

    private List<Object> contents(List<Complex> items) {
        ValueLimits.ITEMS.check(items.size(), ValueLimits.CELL);
        return items.stream().map(numbers::content).toList();
    }

    /** The end that an inequality does not have is a blank. */
    private boolean lacksEnd(List<Cell> cells) {
        boolean isEnd = reading.part() == Part.LOW || reading.part() == Part.HIGH;
        return isEnd && absent.contains("") && ranges.read(joined(cells)).end(reading.part()) == null;
    }

    /** A range in one cell, in two that hold its ends, or in three with a dash between. */
    private Notation joined(List<Cell> all) {
        List<Cell> cells = all.stream().filter(cell -> !cell.isBlank()).toList();
        List<Notation> parts = filled(cells.isEmpty() ? all : cells).stream()
                .map(cell -> notation(cell).bare())
                .toList();
        boolean justEnds = parts.size() == 2
                && parts.stream().allMatch(part -> numbers.find(part).isPresent());
        // With one of two cells blank, the range may have lost an end, or have no bound there.
        if (all.size() == 2 && parts.size() == 1 && numbers.find(parts.get(0)).isPresent()) {
            throw blank();
        }
        return new Notation(
                parts.stream().map(Notation::text).collect(Collectors.joining(justEnds ? " to " : "\n")),
                parts.stream().anyMatch(Notation::inEquation));
    }

    private Notation notation(Cell cell) {
        Notation notation = Notation.of(cell, reading.superscript() == Superscript.POWER);
        boolean hasMark = numbers.withoutUnit(notation.text()).contains("^");
        return reading.superscript() == Superscript.NOTE && hasMark ? notation.withoutNotes() : notation;
    }

    private List<Cell> filled(List<Cell> cells) {
        for (Cell cell : cells) {
            if (cell.isBlank()) {
                throw blank();
            }
        }
        return cells;
    }

    private Refusal blank() {
        return new Refusal(
                Tag.CELL,
                "a blank cell. "
                        + (column.isKey()
                                ? CellParser.KEY_ADVICE
                                : "Fill it in; if blank means \"no value\", add @Column(absent = \"\");"
                                        + " if it is a value or repeats the cell above, say so with blank;"
                                        + " or leave the row out with skip"));
    }

    private static void requireReadable(Cell cell) {
        if (cell.text().indexOf(Cell.UNDECODABLE) >= 0) {
            throw new Refusal(
                    Tag.ENCODING,
                    "which has bytes that are not UTF-8. Save the file as UTF-8, or name its encoding with"
                            + " @SpecTable(encoding = ...)");
        }
        if (cell.text().indexOf(Cell.OBJECT) >= 0) {
            throw new Refusal(
                    Tag.CELL,
                    "which holds " + cell.whyUnreadable().orElse("a picture, an equation object, a symbol or a date")
                            + " in place of text. Enter it as text, or add a @Correction");
        }
        if (cell.has(Span.Kind.STRUCK)) {
            throw new Refusal(
                    Tag.CELL,
                    "which has text that is struck through. Delete that text, add a @Correction, or leave"
                            + " the row out with skip");
        }
    }
}
