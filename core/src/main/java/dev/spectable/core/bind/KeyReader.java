package dev.spectable.core.bind;

import dev.spectable.Blank;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the key of each line in turn. */
final class KeyReader {
    private final Binding binding;
    private final List<BoundColumn> keys;
    private final Map<String, List<Cell>> above = new HashMap<>();
    private final Set<String> doubted = new HashSet<>();

    KeyReader(Binding binding) {
        this.binding = binding;
        this.keys = binding.keys();
    }

    /** The cells of each part of the key. Unless declared, a blank means "as above" where another part is filled. */
    List<List<Cell>> cells(DataRow line) {
        List<List<Cell>> parts = new ArrayList<>();
        for (BoundColumn key : keys) {
            Cell[] cells = new Cell[key.sources().size()];
            for (int i = 0; i < cells.length; i++) {
                Cell cell = line.cell(key.sources().get(i));
                cells[i] = cell == null ? Cell.of("", line.place()) : cell;
            }
            parts.add(List.of(cells));
        }
        if (line.role() != Role.DATA) {
            return parts;
        }
        boolean partlyFilled =
                keys.size() > 1 && parts.stream().flatMap(List::stream).anyMatch(Cell::isFilled);
        List<List<Cell>> completed = new ArrayList<>(parts);
        for (int part = 0; part < keys.size(); part++) {
            BoundColumn key = keys.get(part);
            Blank blank = key.request().reading().blank();
            List<Cell> earlier = above.get(key.name());
            boolean repeats = blank == Blank.ABOVE || (blank == Blank.UNDECLARED && partlyFilled);
            if (repeats && earlier != null && isBlank(parts.get(part))) {
                completed.set(part, earlier);
                if (blank == Blank.UNDECLARED && opensGroupLeftOf(key, parts) && doubted.add(key.name())) {
                    warnOfRepeat(line, key, earlier);
                }
            }
        }
        for (int part = 0; part < keys.size(); part++) {
            if (!isBlank(parts.get(part))) {
                above.put(keys.get(part).name(), parts.get(part));
            }
        }
        return completed;
    }

    private static boolean isBlank(List<Cell> cells) {
        return cells.size() == 1 ? cells.get(0).isBlank() : cells.stream().allMatch(Cell::isBlank);
    }

    /** As in "colour, blue" above "shape, (blank)", where the blank may be no repeat at all. */
    private boolean opensGroupLeftOf(BoundColumn blankKey, List<List<Cell>> parts) {
        return IntStream.range(0, keys.size())
                .filter(part ->
                        keys.get(part).sources().get(0) < blankKey.sources().get(0))
                .anyMatch(part -> parts.get(part).get(0).isFilled());
    }

    private void warnOfRepeat(DataRow line, BoundColumn key, List<Cell> earlier) {
        binding.problems()
                .warning(
                        Tag.KEY,
                        key.request().site(),
                        line.place() + ": the key " + key.name() + " is blank, and is read as "
                                + Phrases.quote(earlier.get(0).text()) + " from above. State that with"
                                + " @Column(blank = Blank.ABOVE), or keep a blank text with Blank.VALUE");
    }

    LineKey asPrinted(List<List<Cell>> cells, boolean firstRow) {
        List<Value> values = parse(cells, firstRow);
        return LineKey.of(keys, values.stream().map(Value::printed).toList(), values);
    }

    LineKey corrected(LineKey printed, List<List<Cell>> cells, boolean firstRow) {
        if (binding.request().corrections().isEmpty()) {
            return printed;
        }
        List<List<Cell>> mended = IntStream.range(0, keys.size())
                .mapToObj(part -> binding.corrections()
                        .apply(printed.key(), keys.get(part), 0, cells.get(part))
                        .orElse(cells.get(part)))
                .toList();
        return LineKey.of(keys, printed.key().printed(), parse(mended, firstRow));
    }

    private List<Value> parse(List<List<Cell>> cells, boolean firstRow) {
        List<Value> values = new ArrayList<>();
        for (int part = 0; part < keys.size(); part++) {
            values.add(binding.parser().parse(keys.get(part).request(), cells.get(part), firstRow));
        }
        return values;
    }
}
