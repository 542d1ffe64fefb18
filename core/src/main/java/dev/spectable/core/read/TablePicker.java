package dev.spectable.core.read;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks one table of a document by its caption or its position. */
final class TablePicker {
    private static final Pattern POSITION = Pattern.compile("\\[\\s*(-?\\d{1,9})\\s*]");
    private static final int NEAREST = 5;

    private final String file;
    private final Document document;
    private final CaptionMatch match;

    TablePicker(String file, Document document, CaptionMatch match) {
        this.match = match;
        this.file = file;
        this.document = document;
    }

    Grid pick(String selector) {
        Matcher position = POSITION.matcher(selector);
        if (position.matches()) {
            return at(Integer.parseInt(position.group(1)));
        }
        return selector.isEmpty() ? only() : captioned(selector);
    }

    private Grid at(int position) {
        List<Candidate> tables = all();
        if (position < 1 || position > tables.size()) {
            throw new Refusal(
                    Tag.CAPTION,
                    file + " holds " + Phrases.count(tables.size(), "table") + ", so [" + position
                            + "] picks none. Positions run from [1] to [" + tables.size() + "]");
        }
        return tables.get(position - 1).grid().get().withoutDoubtsAboutNeighbours();
    }

    private Grid only() {
        List<Candidate> tables = ContinuedTables.join(document.tablesWithoutCaption());
        List<Candidate> filled = tables.size() < 2 ? tables : withContent(tables);
        if (filled.size() == 1) {
            return filled.get(0).grid().get();
        }
        throw new Refusal(
                Tag.CAPTION,
                file + " holds " + all().size() + " tables. Pick one with \"" + file
                        + "#caption\", or by its position, as \"" + file + "#[1]\". " + nearest(""));
    }

    private Grid captioned(String wanted) {
        List<Candidate> matches = matching(ContinuedTables.join(document.tablesNear(wanted)), wanted);
        if (matches.isEmpty()) {
            throw new Refusal(
                    Tag.CAPTION,
                    file + " has no table with the caption " + Phrases.quote(wanted) + ". " + nearest(wanted));
        }
        if (matches.size() > 1) {
            throw new Refusal(
                    Tag.CAPTION,
                    file + " has " + matches.size() + " tables with the caption " + Phrases.quote(wanted)
                            + ". Write more of the caption, or pick by position: " + Phrases.list(positions(matches))
                            + orByPart(matches));
        }
        Candidate table = matches.get(0);
        return table.grid()
                .get()
                .withDoubts(table.captionDoubts().stream()
                        .map(doubt -> new Doubt(
                                doubt.tag(),
                                file + ": " + doubt.message() + ". To be sure, pick by position in @SpecTable(value): "
                                        + Phrases.list(positions(matches))))
                        .toList());
    }

    /** In an archive, the parts that hold the tables. */
    private static String orByPart(List<Candidate> matches) {
        Set<String> parts = new LinkedHashSet<>();
        for (Candidate table : matches) {
            try {
                parts.add(table.grid().get().file());
            } catch (Refusal faulty) {
                // Its position still picks it.
            }
        }
        return parts.size() > 1 ? ". Or name the part: " + Phrases.quoteAll(parts) : "";
    }

    private List<Candidate> matching(List<Candidate> tables, String wanted) {
        List<Candidate> best = List.of();
        for (Predicate<Candidate> test : match.tests(wanted)) {
            List<Candidate> matches = tables.stream().filter(test).toList();
            List<Candidate> filled = withContent(matches);
            if (!filled.isEmpty()) {
                return filled;
            }
            best = best.isEmpty() ? matches : best;
        }
        return best;
    }

    /** Lines of a table of contents and sheets of notes have captions too. */
    private static List<Candidate> withContent(List<Candidate> tables) {
        List<Candidate> filled = new ArrayList<>();
        for (Candidate table : tables) {
            try {
                Grid grid = table.grid().get();
                if (hasContent(grid)) {
                    // Only the first can be chosen, and keeping every grid could fill the heap.
                    filled.add(filled.isEmpty() ? table.withGrid(() -> grid) : table);
                }
            } catch (Refusal faulty) {
                filled.add(table);
            }
        }
        return filled;
    }

    private static boolean hasContent(Grid grid) {
        return grid.rows().stream().anyMatch(row -> row.mark() == Row.Mark.RECORD)
                || grid.rows().stream()
                                .filter(row -> row.filledTexts().size() > 1)
                                .limit(2)
                                .count()
                        == 2;
    }

    private List<String> positions(List<Candidate> matches) {
        Set<String> captions = matches.stream().map(Candidate::caption).collect(Collectors.toSet());
        List<Candidate> tables = all();
        return IntStream.range(0, tables.size())
                .filter(i -> captions.contains(tables.get(i).caption()))
                .mapToObj(
                        i -> "#[" + (i + 1) + "] " + Phrases.quote(tables.get(i).caption()))
                .toList();
    }

    private String nearest(String wanted) {
        List<String> captions = all().stream()
                .map(Candidate::caption)
                .filter(caption -> !caption.isEmpty())
                .toList();
        return captions.isEmpty()
                ? "It has no captions"
                : "Nearest captions: " + Phrases.quoteAll(Suggestions.nearest(wanted, captions, NEAREST));
    }

    private List<Candidate> all() {
        List<Candidate> tables = ContinuedTables.join(document.tables());
        if (tables.isEmpty()) {
            throw new Refusal(Tag.FILE, file + " holds no table");
        }
        return tables;
    }
}
