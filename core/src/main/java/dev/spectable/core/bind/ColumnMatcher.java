package dev.spectable.core.bind;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds requested columns among headings. An exact match wins, then a unique prefix. */
public final class ColumnMatcher {
    /** One column, or all those under one title, with the names that it goes by. */
    private record Choice(String shown, List<String> names, List<String> letters, List<Integer> columns) {
        static Choice of(List<Integer> columns, String... names) {
            List<String> given = Arrays.stream(names)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            return new Choice(names[0], given, given.stream().map(Text::letters).toList(), columns);
        }
    }

    private static final Pattern NUMBERED_TITLE = Pattern.compile("(.*\\D)(\\d{1,9})\\W*+");

    private final List<Heading> headings;
    private final Map<Integer, List<Integer>> spans = new LinkedHashMap<>();
    private final List<Choice> titles = new ArrayList<>();
    private final List<Choice> members = new ArrayList<>();

    public ColumnMatcher(List<Heading> headings) {
        this.headings = headings;
        for (int column = 0; column < headings.size(); column++) {
            spans.computeIfAbsent(headings.get(column).span(), span -> new ArrayList<>())
                    .add(column);
        }
        for (List<Integer> span : spans.values()) {
            Heading first = headings.get(span.get(0));
            if (span.size() == 1) {
                titles.add(Choice.of(span, first.title(), first.text(), first.detail()));
            } else {
                titles.add(Choice.of(span, first.title()));
                span.stream()
                        .filter(column -> !headings.get(column).detail().isEmpty())
                        .forEach(column -> members.add(Choice.of(
                                List.of(column),
                                headings.get(column).text(),
                                headings.get(column).detail())));
            }
        }
    }

    public Collection<List<Integer>> spans() {
        return spans.values();
    }

    boolean mentions(ColumnRequest column) {
        return column.at() == 0
                && (!candidates(column).isEmpty() || !flattenedGroup(column).isEmpty());
    }

    /** The reason of a refusal follows the header's place. */
    public BoundColumn match(ColumnRequest column) {
        SortedMap<Integer, Integer> flattened = flattenedGroup(column);
        if (flattened.size() > 1) {
            return new BoundColumn(
                    column, column.headings().get(0), List.copyOf(flattened.values()), List.copyOf(flattened.keySet()));
        }
        List<Integer> sources = column.at() > 0 ? byPosition(column) : byHeading(column);
        Heading first = headings.get(sources.get(0));
        if (column.isGroup()) {
            return group(column, sources);
        }
        if (sources.size() == 1 || column.isBits()) {
            return new BoundColumn(column, sources.size() == 1 ? first.text() : first.title(), sources, List.of());
        }
        if (headings.get(sources.get(1)).text().isEmpty()) {
            return new BoundColumn(column, first.text(), sources.subList(0, 1), List.of());
        }
        throw new Refusal(
                Tag.COLUMN,
                "has " + sources.size() + " columns under " + Phrases.quote(first.title()) + ". Give " + column.name()
                        + " an int parameter, mark it @Bits, or pick one of "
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
        List<Integer> span = requireNonNull(spans.get(headings.get(start).span()));
        if (column.isGroup() && span.size() == 1) {
            return IntStream.range(start, headings.size())
                    .takeWhile(each -> each == start
                            || (headings.get(each).detail().isEmpty()
                                    && headings.get(each).number().isPresent()))
                    .boxed()
                    .toList();
        }
        boolean wholeSpan = (column.isGroup() || column.isBits()) && span.get(0) == start;
        return wholeSpan ? span : List.of(start);
    }

    private List<Integer> byHeading(ColumnRequest column) {
        List<Choice> found = candidates(column);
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
            List<String> shown = Stream.concat(
                            titles.stream(),
                            members.stream()
                                    .filter(member -> headings.get(
                                                    member.columns().get(0))
                                            .number()
                                            .isEmpty()))
                    .map(Choice::shown)
                    .filter(title -> !title.isEmpty())
                    .toList();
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

    private List<Choice> candidates(ColumnRequest column) {
        for (String heading : column.headings()) {
            String letters = Text.letters(heading);
            List<Predicate<Choice>> tests = List.of(
                    // First with punctuation and case, which may be all that tells "C+" from "C-".
                    choice -> choice.names().contains(Text.oneLine(Text.clean(heading))),
                    choice -> !letters.isEmpty() && choice.letters().contains(letters),
                    choice ->
                            !letters.isEmpty() && choice.letters().stream().anyMatch(name -> isPrefix(letters, name)));
            for (Predicate<Choice> test : tests) {
                List<Choice> spanning = titles.stream().filter(test).toList();
                Set<Integer> covered = spanning.stream()
                        .flatMap(choice -> choice.columns().stream())
                        .collect(Collectors.toSet());
                List<Choice> found = Stream.concat(
                                spanning.stream(),
                                members.stream().filter(test).filter(member -> !covered.containsAll(member.columns())))
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    /** "Npilot = 1" is not a prefix of "Npilot = 16". */
    private static boolean isPrefix(String start, String name) {
        return name.length() > start.length()
                && name.startsWith(start)
                && !(Character.isDigit(start.charAt(start.length() - 1))
                        && Character.isDigit(name.charAt(start.length())));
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

    /** A group saved with one header row, as "Set 0, Set 1": its columns by their numbers. */
    private SortedMap<Integer, Integer> flattenedGroup(ColumnRequest column) {
        SortedMap<Integer, Integer> byNumber = new TreeMap<>();
        for (int source = 0; column.isGroup() && column.at() == 0 && source < headings.size(); source++) {
            Matcher title = NUMBERED_TITLE.matcher(headings.get(source).title());
            if (headings.get(source).detail().isEmpty()
                    && title.matches()
                    && Text.letters(title.group(1))
                            .equals(Text.letters(column.headings().get(0)))
                    && byNumber.put(Integer.parseInt(title.group(2)), source) != null) {
                return new TreeMap<>();
            }
        }
        return byNumber;
    }
}
