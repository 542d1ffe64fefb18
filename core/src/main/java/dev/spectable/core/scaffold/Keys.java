package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import dev.spectable.Superscript;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the fields that identify a row. */
final class Keys {
    private static final int MAX_TEXT = 80;

    private final Sheet sheet;
    private final List<Proposal> fields;
    private final List<DataRow> lines;
    private final Map<Integer, Optional<Proposal>> asKey = new HashMap<>();

    private final Map<Integer, List<String>> texts = new HashMap<>();

    private Keys(Sheet sheet, List<Proposal> fields) {
        this.sheet = sheet;
        this.fields = fields;
        this.lines = sheet.lines().stream()
                .filter(line -> line.row().cells().stream().anyMatch(Cell::isFilled))
                .toList();
    }

    /** The fields with one choice of key each, the likeliest first. Whether ranges overlap is left to the binding. */
    static Stream<List<Proposal>> choices(Sheet sheet, List<Proposal> fields) {
        Keys keys = new Keys(sheet, fields);
        List<Integer> all = IntStream.range(0, fields.size()).boxed().toList();
        Stream<List<Integer>> reserving =
                all.stream().limit(2).filter(keys::hasReservedRange).map(List::of);
        Stream<List<Integer>> counting =
                all.stream().limit(3).filter(keys::countsRows).map(List::of);
        return Stream.of(
                        reserving,
                        Stream.of(List.of(0)),
                        counting,
                        Stream.of(all).map(keys::leading))
                .flatMap(choices -> choices)
                .distinct()
                .filter(keys::identifies)
                .map(keys::marked);
    }

    /** Only a key has rows such as "12 to 15, reserved". */
    private boolean hasReservedRange(int field) {
        return sheet.layout().reserved().stream()
                .map(line -> line.cell(fields.get(field).field().start()))
                .anyMatch(cell -> cell != null && cell.text().matches("(?s)\\d.*"));
    }

    /** 0, 1, 2 and so on, in a column that is not the last. */
    private boolean countsRows(int field) {
        List<String> texts = texts(field);
        int first = texts.isEmpty() || !texts.get(0).equals("1") ? 0 : 1;
        return texts.size() > 3
                && field < fields.size() - 1
                && IntStream.range(0, texts.size())
                        .allMatch(row -> texts.get(row).equals(String.valueOf(first + row)));
    }

    /** The fewest fields from the left that tell the rows apart, and leave a value to look up. */
    private List<Integer> leading(List<Integer> all) {
        List<Integer> chosen = new ArrayList<>();
        List<Integer> kinds = new ArrayList<>(Collections.nCopies(lines.size(), 0));
        for (int field : all.subList(0, all.size() - 1)) {
            if (key(field).isPresent()) {
                chosen.add(field);
                if (refine(kinds, field)) {
                    return chosen;
                }
            } else if (chosen.isEmpty() && new HashSet<>(texts(field)).size() > 1) {
                // The first column says what a row is about, so those after it are its values.
                break;
            }
        }
        return List.of();
    }

    private boolean identifies(List<Integer> chosen) {
        List<Integer> kinds = new ArrayList<>(Collections.nCopies(lines.size(), 0));
        boolean distinct = false;
        for (int field : chosen) {
            if (key(field).isEmpty()) {
                return false;
            }
            distinct = refine(kinds, field);
        }
        return distinct;
    }

    /** Numbers the kinds of row anew by one more field, and tells whether each row is now the only one of its kind. */
    private boolean refine(List<Integer> kinds, int field) {
        List<String> texts = texts(field);
        Map<List<Object>, Integer> numbers = new HashMap<>();
        String above = "";
        for (int row = 0; row < lines.size(); row++) {
            above = texts.get(row).isEmpty() ? above : texts.get(row);
            // Blocks that bring other columns repeat the keys.
            int block = lines.get(row).block().cellByColumn().keySet().stream()
                    .max(Integer::compare)
                    .orElse(0);
            kinds.set(row, numbers.computeIfAbsent(List.of(kinds.get(row), above, block), added -> numbers.size()));
        }
        return numbers.size() == lines.size();
    }

    private List<String> texts(int field) {
        return texts.computeIfAbsent(field, this::printed);
    }

    private List<String> printed(int field) {
        return lines.stream()
                .map(line -> fields.get(field)
                        .field()
                        .values(line)
                        .flatMap(List::stream)
                        .map(cell -> NumberText.bare(cell.text()))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private Optional<Proposal> key(int field) {
        return asKey.computeIfAbsent(field, this::keyForm);
    }

    private Optional<Proposal> keyForm(int index) {
        Proposal proposal = fields.get(index);
        Field.Shape shape = proposal.field().shape();
        if (shape == Field.Shape.GROUP || shape == Field.Shape.LINE) {
            return Optional.empty();
        }
        Sample sample = new Sample(sheet, proposal.field());
        Form form = proposal.first();
        boolean blanks = sample.marks.contains("");
        if (sample.cells().isEmpty() || (blanks && !blanksRepeat(index))) {
            return Optional.empty();
        }
        boolean marked = sample.marks.size() > (blanks ? 1 : 0);
        boolean isOneValue = proposal.forms().size() == 1 && !form.type().isArray();
        Optional<Form> ranged =
                (isOneValue && !proposal.isText()) || index > 1 ? Optional.empty() : new Typing(sample).rangeKey();
        if (ranged.isPresent()) {
            return Optional.of(Proposal.of(proposal.field(), form).asKey(ranged.get()));
        }
        if (!isOneValue || !form.reading().pattern().isEmpty() || (proposal.isText() ? !isShortText(sample) : marked)) {
            return Optional.empty();
        }
        Form key = form.absent(List.of()).blank(blanks ? Blank.ABOVE : Blank.UNDECLARED);
        boolean keepsRaised = proposal.isText()
                && form.reading().superscript() == Superscript.UNDECLARED
                && new RaisedText(sample).occurs();
        return Optional.of(proposal.asKey(keepsRaised ? key.superscript(Superscript.POWER) : key)
                .saying(keepsRaised ? "or Superscript.NOTE, if the raised text marks notes" : "")
                .saying(blanks ? "a blank is read as the cell above" : ""));
    }

    private static boolean isShortText(Sample sample) {
        return sample.cells().stream().allMatch(cell -> cell.text().length() <= MAX_TEXT)
                && sample.reads(Form.STRING.blank(Blank.VALUE));
    }

    /** An outer key that is printed once for each of its groups: the first line has it, and many have not. */
    private boolean blanksRepeat(int field) {
        List<String> texts = texts(field);
        List<String> outer = field == 0 ? texts : texts(field - 1);
        return field < 2
                && !texts.get(0).isEmpty()
                && texts.stream().filter(String::isEmpty).count() * 3 >= texts.size()
                && IntStream.range(0, texts.size())
                        .allMatch(row ->
                                !texts.get(row).isEmpty() || outer.get(row).isEmpty());
    }

    private List<Proposal> marked(List<Integer> chosen) {
        return IntStream.range(0, fields.size())
                .mapToObj(field -> chosen.contains(field) ? key(field).orElseThrow() : fields.get(field))
                .toList();
    }
}
