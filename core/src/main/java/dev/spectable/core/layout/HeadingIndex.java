package dev.spectable.core.layout;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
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
import java.util.stream.Stream;

/** Finds columns by what their headings say. An exact match wins, then a unique prefix. */
public final class HeadingIndex {
    /** One column, or all those under one title, with the names that it goes by. */
    public record Choice(String shown, List<String> names, List<String> letters, List<Integer> columns) {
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

    public HeadingIndex(List<Heading> headings) {
        this.headings = headings;
        for (int column = 0; column < headings.size(); column++) {
            if (!headings.get(column).copy()) {
                spans.computeIfAbsent(headings.get(column).span(), span -> new ArrayList<>())
                        .add(column);
            }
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

    public List<Integer> spanOf(int column) {
        return spans.getOrDefault(headings.get(column).span(), List.of(column));
    }

    public boolean mentions(ColumnRequest column) {
        return column.at() == 0
                && (!candidates(column).isEmpty() || !flattenedGroup(column).isEmpty());
    }

    public List<Choice> candidates(ColumnRequest column) {
        for (String heading : column.headings()) {
            String letters = Text.letters(heading);
            // First with punctuation and case, which may be all that tells "C+" from "C-".
            List<Choice> found = matching(choice -> choice.names().contains(Text.oneLine(Text.clean(heading))));
            if (found.isEmpty() && !letters.isEmpty()) {
                found = matching(choice -> choice.letters().contains(letters));
            }
            if (found.isEmpty()) {
                found = withLooseEquations(heading);
            }
            if (found.isEmpty() && !letters.isEmpty()) {
                found = matching(choice -> choice.letters().stream().anyMatch(name -> isPrefix(letters, name)));
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        return column.headings().stream()
                .map(heading -> byPath(Text.letters(heading)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Choice> matching(Predicate<Choice> test) {
        List<Choice> spanning = titles.stream().filter(test).toList();
        Set<Integer> covered =
                spanning.stream().flatMap(choice -> choice.columns().stream()).collect(Collectors.toSet());
        return Stream.concat(
                        spanning.stream(),
                        members.stream().filter(test).filter(member -> !covered.containsAll(member.columns())))
                .toList();
    }

    /** "Value of to use" finds "Value of rv_id to use", as does the same with the sign of an object in the gap. */
    private List<Choice> withLooseEquations(String wanted) {
        String letters = Text.letters(wanted);
        if (letters.isEmpty() && wanted.indexOf(Cell.OBJECT) < 0) {
            return List.of();
        }
        List<Choice> found = new ArrayList<>();
        for (List<Integer> span : spans.values()) {
            for (int column : span) {
                Heading heading = headings.get(column);
                if (!heading.hasEquation()) {
                    continue;
                }
                List<Cell> path = heading.path();
                boolean isTitle = LooseEquations.spell(path.subList(0, Math.max(1, path.size() - 1)), letters);
                if (LooseEquations.spell(path, letters) && !(span.size() > 1 && isTitle)) {
                    found.add(Choice.of(List.of(column), heading.text()));
                } else if (isTitle) {
                    found.add(Choice.of(span, heading.title()));
                    break;
                }
            }
        }
        return found;
    }

    /** By any levels of a deep header, from the top down: "Rank 1, PTI = 0" under "Bit width" and "4 ports". */
    private List<Choice> byPath(String letters) {
        List<Choice> found = new ArrayList<>();
        for (List<Integer> span : letters.isEmpty() ? List.<List<Integer>>of() : spans.values()) {
            List<Integer> matching = span.stream()
                    .filter(column -> headings.get(column).path().size() > 2)
                    .filter(column -> spells(letters, headings.get(column).path()))
                    .toList();
            if (matching.size() > 1 && matching.size() == span.size()) {
                found.add(Choice.of(span, headings.get(span.get(0)).title()));
            } else {
                matching.forEach(column -> found.add(
                        Choice.of(List.of(column), headings.get(column).text())));
            }
        }
        return found;
    }

    private static boolean spells(String letters, List<Cell> path) {
        int spelt = 0;
        for (Cell level : path) {
            String own = Text.letters(level.text());
            String rest = letters.substring(spelt);
            if (!rest.isEmpty() && isPrefix(rest, own)) {
                return true;
            }
            spelt += rest.startsWith(own) && (rest.equals(own) || own.isEmpty() || isPrefix(own, rest))
                    ? own.length()
                    : 0;
        }
        return spelt == letters.length();
    }

    /** "Npilot = 1" is not a prefix of "Npilot = 16". */
    private static boolean isPrefix(String start, String name) {
        return name.length() > start.length()
                && name.startsWith(start)
                && !(Character.isDigit(start.charAt(start.length() - 1))
                        && Character.isDigit(name.charAt(start.length())));
    }

    /** A group saved with one header row, as "Set 0, Set 1": its columns by their numbers. */
    public SortedMap<Integer, Integer> flattenedGroup(ColumnRequest column) {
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

    /** The headings as a message lists them. */
    public List<String> shown() {
        return Stream.concat(
                        titles.stream(),
                        members.stream()
                                .filter(member -> headings.get(member.columns().get(0))
                                        .number()
                                        .isEmpty()))
                .map(Choice::shown)
                .filter(title -> !title.isEmpty())
                .toList();
    }
}
