package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what {@code skip} names, and keeps the account of every row that is not in the table. */
final class LeftOut {
    private static final Pattern TABLE_NUMBER = Pattern.compile(
            "(?i)table ([A-Z]?[.-]?\\d++(?:[.-]\\d++){0,9}+)[a-z]?(?:$|[:.]| [-(\\u2013\\u2014]| (?-i:\\p{Lu}))");

    private final Binding binding;
    private final Map<String, String> skips = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Set<String> remarks;
    private final Map<String, Place> skippedByNumber = new HashMap<>();
    private final Map<String, Place> skippedByFirstCell = new HashMap<>();
    private final Set<Integer> usedSources = new HashSet<>();
    private int failingWhere;

    LeftOut(Binding binding) {
        this.binding = binding;
        this.remarks = new LinkedHashSet<>(binding.layout().remarks());
        binding.request().skip().forEach(skip -> skips.put(RowKey.comparable(skip), skip));
        binding.columns().forEach(column -> usedSources.addAll(column.sources()));
    }

    /** A line is named by its key or by all of its text. */
    boolean skips(DataRow line, RowKey key) {
        return !skips.isEmpty() && (skipsAny(key.spellings()) || skipsText(line));
    }

    /** Without a key, it is named by its number among the printed rows, by its first cell, or by all of its text. */
    boolean skipsNumbered(DataRow line, int number) {
        if (skips.isEmpty()) {
            return false;
        }
        boolean byNumber = line.role() == Role.DATA && skips(Integer.toString(number), line, skippedByNumber);
        boolean byFirstCell = skips(RowKey.comparable(line.row().cell(0).text()), line, skippedByFirstCell);
        return skipsText(line) || byNumber || byFirstCell;
    }

    private boolean skips(String spelling, DataRow line, Map<String, Place> account) {
        boolean named = skipsAny(List.of(spelling));
        if (named) {
            account.put(spelling, line.place());
        }
        return named;
    }

    private boolean skipsText(DataRow line) {
        List<String> texts = line.row().filledTexts();
        return !skips.isEmpty()
                && skipsAny(List.of(
                        RowKey.comparable(String.join(" ", texts)), RowKey.comparable(String.join(",", texts))));
    }

    private boolean skipsAny(List<String> spellings) {
        Optional<String> skip =
                spellings.stream().map(skips::get).filter(Objects::nonNull).findFirst();
        skip.ifPresent(skipped::add);
        return skip.isPresent();
    }

    /** Takes a line that is no data, and says so where it might be. */
    void passOver(DataRow line) {
        if (skipsText(line) || (line.role() == Role.RESERVED && skipsFirstCell(line))) {
            return;
        }
        if (line.role() == Role.RESERVED) {
            doubtReserved(line);
        } else if (line.role() == Role.SECTION && opensAnotherTable(line)) {
            binding.problems()
                    .error(
                            Tag.CAPTION,
                            binding.request().site(),
                            line.place() + ", " + Phrases.quote(line.row().text())
                                    + ", is the caption of another table, inside " + binding.title()
                                    + ". Part the two tables in the file; to read them as one, list that text in skip");
        } else if (line.role() == Role.SECTION) {
            doubtSection(line);
        } else if (line.role() == Role.NOTE) {
            doubtNote(line);
        }
    }

    /** "Note 1 | remark" fills its cells as any row does, and text may be the key. */
    private void doubtNote(DataRow line) {
        boolean isFull = line.fits()
                && line.block().width() > 1
                && line.row().cells().stream().allMatch(Cell::isFilled)
                && binding.layout().grid().separation() != Grid.Separation.WORDS;
        if (isFull
                && binding.keys().stream().noneMatch(key -> key.request().type().isNumber())) {
            binding.problems()
                    .warning(
                            Tag.ROWS,
                            binding.request().site(),
                            line.place() + ", " + Phrases.quote(line.row().text())
                                    + ", is read as a note, and left out. If it is one, list that text in skip");
        }
    }

    /** "Table 2: …" among the rows of "Table 1". "Table 1 (continued)" and "Table 1b" are parts of it. */
    private boolean opensAnotherTable(DataRow line) {
        Matcher own = TABLE_NUMBER.matcher(binding.layout().grid().caption());
        Matcher other = TABLE_NUMBER.matcher(line.row().text());
        return own.lookingAt() && other.lookingAt() && !own.group(1).equals(other.group(1));
    }

    private boolean skipsFirstCell(DataRow line) {
        return !skips.isEmpty()
                && skipsAny(List.of(RowKey.comparable(line.row().cell(0).text())));
    }

    /** "4-7 | 16 | not used" has a value, so its keys may not be set aside at all. */
    private void doubtReserved(DataRow line) {
        boolean holdsValue = binding.nonKeys().stream()
                .flatMap(column -> column.sources().stream())
                .map(line::cell)
                .anyMatch(cell -> cell != null && cell.isFilled() && NumberText.looksLikeOne(cell.text()));
        // "0-3 | Not used for paging | n1", where "0-3" is as good a key as any other text.
        boolean holdsWords = binding.keys().stream()
                        .noneMatch(key -> key.request().type().isNumber())
                && !binding.keys().isEmpty()
                && binding.nonKeys().stream()
                                .flatMap(column -> column.sources().stream()
                                        .map(line::cell)
                                        .filter(cell -> cell != null
                                                && cell.isFilled()
                                                && !column.request().absent().contains(cell.text())))
                                .map(Cell::text)
                                .filter(text -> !Text.letters(text).isEmpty())
                                .distinct()
                                .count()
                        > 1;
        // In pasted text, the words of "3 - 31 Reserved" stand under no column.
        if ((holdsValue || holdsWords) && binding.layout().grid().separation() != Grid.Separation.WORDS) {
            binding.problems()
                    .warning(
                            Tag.ROWS,
                            binding.request().site(),
                            line.place() + ", " + Phrases.quote(line.row().text())
                                    + ", is read as a range of reserved keys, and left out. If it is one, list that"
                                    + " text in skip; to keep it, use @Key(match = Match.RANGE)");
        }
    }

    /** Words in one cell of a column that is read might be data, or the rest of a cell. */
    private void doubtSection(DataRow line) {
        boolean setAsHeading = line.row().cells().stream()
                .anyMatch(cell -> cell.merge() == Cell.Merge.LEFT || (cell.isFilled() && cell.hasHeadingStyle()));
        boolean inUsedColumn = line.block().cellByColumn().entrySet().stream()
                .anyMatch(entry -> usedSources.contains(entry.getKey())
                        && line.row().cell(entry.getValue()).isFilled());
        if (setAsHeading || !inUsedColumn) {
            return;
        }
        String message = line.place() + ", " + Phrases.quote(line.row().text())
                + ", is read as the heading of a section, and left out. If it is one, list that text in skip; if it"
                + " belongs to a row, mend the table";
        boolean carriesOnSentence = Character.isLowerCase(line.row().text().charAt(0));
        boolean standsBelowText = line.row().cell(0).isBlank()
                && binding.nonKeys().stream()
                        .filter(column -> column.request().type().kind() == ValueType.Kind.STRING)
                        .flatMap(column -> column.sources().stream())
                        .map(line::cell)
                        .anyMatch(cell -> cell != null && cell.isFilled());
        if (carriesOnSentence || standsBelowText || binding.keys().isEmpty()) {
            binding.problems().warning(Tag.ROWS, binding.request().site(), message);
        } else {
            binding.problems().note(Tag.ROWS, binding.request().site(), message);
        }
    }

    /** A reserved range that the interface can read is a row after all. */
    void restore(DataRow line) {
        remarks.remove(Layout.remarkOn(line));
    }

    void failedWhere() {
        failingWhere++;
    }

    void reportIdleSkips() {
        Site site = binding.request().site();
        skips.values().stream()
                .filter(skip -> !skipped.contains(skip))
                .forEach(skip -> binding.problems()
                        .error(
                                Tag.SKIP,
                                site,
                                binding.title() + " has no row " + Phrases.quote(skip)
                                        + " to skip. Remove it from skip, or give the key as printed"));
        skippedByNumber.forEach((number, place) -> {
            Place other = skippedByFirstCell.getOrDefault(number, place);
            if (!other.equals(place)) {
                binding.problems()
                        .error(
                                Tag.SKIP,
                                site,
                                "skip = " + Phrases.quote(number) + " is the number of " + place
                                        + ", and the first cell of " + other + ". Give all the cells of the row");
            }
        });
    }

    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        skipped.forEach(skip -> all.add("Skipped: row " + skip));
        if (failingWhere > 0) {
            all.add("Left out: " + Phrases.count(failingWhere, "row") + ", by where = "
                    + binding.request().where());
        }
        return all;
    }
}
