package dev.spectable.core.scaffold;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.request.ColumnRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Gives each field a short name from the whole path of its headings, and each method a name of its own. */
final class MethodNames {
    /** The parameter of a group's method. */
    static final String PARAMETER = "n";

    private static final int MAX_WORDS = 4;
    private static final int MAX_COMPARED = 20;
    private static final int MAX_WORD_LENGTH = 20;

    private final Sheet sheet;
    private final Set<String> taken = new HashSet<>(ColumnRequest.TAKEN_NAMES);

    private MethodNames(Sheet sheet) {
        this.sheet = sheet;
        taken.add(PARAMETER);
    }

    /** A name for each form of each proposal. */
    static List<List<String>> of(Sheet sheet, List<Proposal> proposals) {
        MethodNames names = new MethodNames(sheet);
        Map<String, List<Proposal>> alike =
                proposals.stream().collect(Collectors.groupingBy(proposal -> camel(names.shortWords(proposal))));
        Map<String, List<String>> shared = new HashMap<>();
        alike.forEach((name, group) -> shared.put(name, names.sharedWords(group)));
        List<List<String>> all = new ArrayList<>();
        for (Proposal proposal : proposals) {
            List<String> words = new ArrayList<>(names.shortWords(proposal));
            List<String> own = without(names.allWords(proposal), Objects.requireNonNull(shared.get(camel(words))));
            List<String> telling = own.stream().limit(MAX_WORDS).toList();
            boolean numbersMeet = !telling.isEmpty()
                    && !words.isEmpty()
                    && isNumber(telling.get(0))
                    && isNumber(words.get(words.size() - 1));
            if (numbersMeet) {
                names.wordBefore(proposal, telling.get(0), Objects.requireNonNull(alike.get(camel(words))))
                        .filter(word -> !words.contains(word))
                        .ifPresent(words::add);
            }
            words.addAll(telling);
            String stem = words.isEmpty() ? names.withoutWords(proposal) : camel(words);
            all.add(proposal.forms().stream()
                    .map(form -> names.claim(stem + form.suffix()))
                    .toList());
        }
        return all;
    }

    /** What the number that tells a heading from its like is a number of: CRI in "for CRI = 2, Rank = 1". */
    private Optional<String> wordBefore(Proposal proposal, String number, List<Proposal> group) {
        List<String> words = allWords(proposal);
        int same = group.stream()
                .limit(MAX_COMPARED)
                .mapToInt(other ->
                        Arrays.mismatch(words.toArray(), allWords(other).toArray()))
                .filter(at -> at >= 0)
                .min()
                .orElse(0);
        return same > 0 && same < words.size() && words.get(same).equals(number)
                ? Optional.of(words.get(same - 1)).filter(word -> !isNumber(word))
                : Optional.empty();
    }

    /** The words that do not tell a group's headings apart. */
    private List<String> sharedWords(List<Proposal> group) {
        List<String> shared = allWords(group.get(0));
        for (Proposal other : group) {
            shared = without(shared, without(shared, allWords(other)));
        }
        return shared;
    }

    /** Each word goes only as often as it is given, since the last 2 tells i(2,3,2) from i(2,3,3). */
    private static List<String> without(List<String> words, List<String> given) {
        List<String> rest = new ArrayList<>(words);
        given.forEach(rest::remove);
        return rest;
    }

    /** The lowest heading says most, so those above it get the words that it leaves. */
    private List<String> shortWords(Proposal proposal) {
        List<List<String>> levels = path(proposal).stream()
                .map(HeadingWords::main)
                .filter(words -> !words.isEmpty())
                .toList();
        List<String> words = new ArrayList<>();
        for (int level = levels.size() - 1; level >= 0 && words.size() < MAX_WORDS; level--) {
            int room = level == 0 ? MAX_WORDS - words.size() : words.isEmpty() ? MAX_WORDS - 1 : 2;
            words.addAll(
                    0,
                    levels.get(level).stream()
                            .filter(word -> isNumber(word) || !words.contains(word))
                            .limit(room)
                            .toList());
        }
        return words;
    }

    private List<String> allWords(Proposal proposal) {
        return path(proposal).stream()
                .flatMap(heading -> HeadingWords.all(heading).stream())
                .toList();
    }

    private List<String> path(Proposal proposal) {
        Heading heading = sheet.heading(proposal.field().start());
        List<String> path = heading.path().isEmpty()
                ? List.of(heading.title(), heading.detail())
                : heading.path().stream().map(MethodNames::spaced).toList();
        boolean endsInNumber =
                proposal.field().columns().size() > 1 && heading.number().isPresent();
        List<String> own = endsInNumber ? path.subList(0, path.size() - 1) : path;
        // A unit on a row of its own is no part of the name.
        return own.size() > 1 && own.get(own.size() - 1).matches("[(\\[][\\p{L}%/]{1,8}[)\\]]") && isAlone(heading)
                ? own.subList(0, own.size() - 1)
                : own;
    }

    private boolean isAlone(Heading heading) {
        return sheet.layout().headings().stream()
                        .filter(other -> other.span() == heading.span())
                        .count()
                == 1;
    }

    /** With a subscript as a word of its own, as in an equation. */
    private static String spaced(Cell heading) {
        if (!heading.has(Span.Kind.LOWERED)) {
            return heading.text();
        }
        return heading.lines().stream()
                .map(line -> line.spans().stream()
                        .filter(span -> span.kind() != Span.Kind.UNREADABLE && span.kind() != Span.Kind.NOTE_MARK)
                        .map(span -> span.kind() == Span.Kind.TEXT ? span.text() : "_" + span.text() + "_")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    /** A header that numbers its values, or leaves the corner above its labels blank, still says what they are. */
    private String withoutWords(Proposal proposal) {
        Heading heading = sheet.heading(proposal.field().start());
        boolean blankCorner = heading.text().isEmpty() && proposal.field().start() == 0;
        if (proposal.field().shape() == Field.Shape.GROUP) {
            return "value";
        }
        if (heading.text().isEmpty() && sheet.layout().header().rows() > 0) {
            return blankCorner ? "label" : "value";
        }
        return "column" + (proposal.field().start() + 1);
    }

    /** A name cannot start with a digit, so "5 MHz" is {@code mhz5}. */
    private static String camel(List<String> words) {
        List<String> ordered = new ArrayList<>(words);
        int numbers = (int) words.stream().takeWhile(MethodNames::isNumber).count();
        if (numbers == words.size() && numbers > 0) {
            ordered.add(0, "value");
        } else if (numbers > 0) {
            // The number stays beside its word: "4 ports, rank 1" is ports4Rank1.
            ordered.add(0, ordered.remove(numbers));
        }
        StringBuilder name = new StringBuilder();
        for (String whole : ordered) {
            String word = whole.substring(0, Math.min(whole.length(), MAX_WORD_LENGTH));
            boolean digitsMeet = !name.isEmpty() && isNumber(word) && Character.isDigit(name.charAt(name.length() - 1));
            name.append(digitsMeet ? "_" : "")
                    .append(name.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return name.toString();
    }

    private static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private String claim(String wanted) {
        boolean reserved = !SourceVersion.isName(wanted)
                || wanted.equals("yield")
                || ColumnRequest.TAKEN_NAMES.contains(wanted)
                || wanted.equals(PARAMETER);
        String stem = reserved ? wanted + "Value" : wanted;
        String name = stem;
        for (int count = 2; taken.contains(name) || taken.contains(presence(name)); count++) {
            // After a digit, a bare count would pass for part of the heading.
            name = stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "Alike" : "") + count;
        }
        taken.add(name);
        taken.add(presence(name));
        return name;
    }

    private static String presence(String name) {
        return "has" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
