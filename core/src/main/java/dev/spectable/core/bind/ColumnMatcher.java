package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.layout.HeadingIndex;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.value.CellParser;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds requested columns among headings. An exact match wins, then a unique prefix. */
public final class ColumnMatcher {
    private final List<Heading> headings;
    private final HeadingIndex index;
    private final boolean severalKeysToALine;

    public ColumnMatcher(List<Heading> headings) {
        this(headings, false);
    }

    /** With {@code Match.EACH}, the cells under a heading are the values of several rows. */
    public ColumnMatcher(List<Heading> headings, boolean severalKeysToALine) {
        this.severalKeysToALine = severalKeysToALine;
        this.headings = headings;
        this.index = new HeadingIndex(headings);
    }

    boolean mentions(ColumnRequest column) {
        return index.mentions(column);
    }

    /** The reason of a refusal follows the header's place. */
    public BoundColumn match(ColumnRequest column) {
        SortedMap<Integer, Integer> flattened = index.flattenedGroup(column);
        if (flattened.size() > 1) {
            return new BoundColumn(
                    column, column.headings().get(0), List.copyOf(flattened.values()), List.copyOf(flattened.keySet()));
        }
        List<Integer> sources = column.at() > 0 ? byPosition(column) : byHeading(column);
        Heading first = headings.get(sources.get(0));
        if (column.isGroup()) {
            return group(column, sources);
        }
        if (sources.size() == 1 || takesSpan(column)) {
            return new BoundColumn(column, sources.size() == 1 ? first.text() : first.title(), sources, List.of());
        }
        if (headings.get(sources.get(1)).text().isEmpty()) {
            return new BoundColumn(column, first.text(), sources.subList(0, 1), List.of());
        }
        throw new Refusal(
                Tag.COLUMN,
                "has " + sources.size() + " columns under " + Phrases.quote(first.title()) + ". Give " + column.name()
                        + " an int parameter or an array type, mark it @Bits, or pick one of "
                        + Phrases.quoteAll(sources.stream()
                                .map(source -> headings.get(source).text())
                                .toList()));
    }

    private List<Integer> byPosition(ColumnRequest column) {
        if (column.at() > headings.size()) {
            throw new Refusal(
                    Tag.COLUMN,
                    "has " + Phrases.count(headings.size(), "column") + ", so there is none at " + column.at());
        }
        int start = column.at() - 1;
        List<Integer> span = index.spanOf(start);
        if (column.isGroup() && span.size() == 1) {
            return IntStream.range(start, headings.size())
                    .takeWhile(each -> each == start
                            || (headings.get(each).detail().isEmpty()
                                    && headings.get(each).number().isPresent()))
                    .boxed()
                    .toList();
        }
        boolean partsAreNamed = span.stream()
                .map(headings::get)
                .anyMatch(part -> !part.detail().isEmpty() && part.number().isEmpty());
        boolean wholeSpan = column.isGroup() || column.isBits() || (takesSpan(column) && !partsAreNamed);
        return wholeSpan && span.get(0) == start ? span : List.of(start);
    }

    private boolean takesSpan(ColumnRequest column) {
        return CellParser.takesSeveralCells(column) || (severalKeysToALine && !column.isKey());
    }

    private List<Integer> byHeading(ColumnRequest column) {
        List<HeadingIndex.Choice> found = index.candidates(column);
        String wanted = column.headings().get(0);
        if (found.size() > 1) {
            throw new Refusal(
                    Tag.COLUMN,
                    "has " + found.size() + " columns that match " + Phrases.quote(wanted) + ": "
                            + Phrases.list(found.stream()
                                    .map(choice -> Phrases.quote(choice.shown()) + " at "
                                            + (choice.columns().get(0) + 1))
                                    .toList())
                            + ". Write more of the heading, or use @Column(at = ...)");
        }
        if (found.isEmpty()) {
            List<String> shown = index.shown();
            String listing = shown.isEmpty()
                    ? " It has no header: use @Column(at = ...)"
                    : " Its columns: " + Phrases.quoteAll(shown);
            String encoding = shown.stream().anyMatch(title -> title.indexOf(Cell.UNDECODABLE) >= 0)
                    ? ". The file is not UTF-8: save it so, or name its encoding with @SpecTable(encoding = ...)"
                    : "";
            throw new Refusal(
                    Tag.COLUMN,
                    "has no column " + Phrases.quote(wanted) + "." + Suggestions.didYouMean(wanted, shown) + listing
                            + encoding);
        }
        return found.get(0).columns();
    }

    private BoundColumn group(ColumnRequest column, List<Integer> sources) {
        SortedMap<Integer, Integer> byNumber = new TreeMap<>();
        for (int source : sources) {
            Heading heading = headings.get(source);
            if (heading.number().isEmpty() || byNumber.put(heading.number().getAsInt(), source) != null) {
                throw new Refusal(
                        Tag.COLUMN,
                        "does not give column " + (source + 1) + ", " + Phrases.quote(heading.text())
                                + ", a number of its own, which " + column.name()
                                + "(int) needs. Number the group's columns in the header, or remove the parameter");
            }
        }
        Heading first = headings.get(sources.get(0));
        return new BoundColumn(
                column,
                first.detail().isEmpty() ? "" : first.title(),
                List.copyOf(byNumber.values()),
                List.copyOf(byNumber.keySet()));
    }
}
