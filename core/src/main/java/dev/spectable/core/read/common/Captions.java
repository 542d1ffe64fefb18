package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Recognises captions, and picks a table by its caption. */
public final class Captions {
    private static final int MAX_LENGTH = 400;
    private static final int NEAREST = 5;
    private static final Pattern NUMBERED =
            Pattern.compile("(?i:table|tab\\.) ?[A-Z]?[.-]?\\d[\\w.-]*+(?: ?[:(].*| -.*| \\p{Lu}.*)?");
    private static final Pattern CONTINUED = Pattern.compile("(?i)\\b(?:continued|concluded|cont'd|cont\\.)");

    private Captions() {}

    /** Whether a line is a numbered caption, as opposed to prose such as "Table 3 shows". */
    public static boolean isNumbered(String line) {
        return line.length() < MAX_LENGTH
                && line.toLowerCase(Locale.ROOT).contains("tab")
                && NUMBERED.matcher(Text.narrow(tidy(line))).matches();
    }

    /** Whether anything is left of a paragraph without its markup and invisible characters. */
    static boolean hasText(String text) {
        String start = text.stripLeading();
        return !start.isEmpty()
                && (Character.isLetterOrDigit(start.charAt(0)) || !tidy(start).isEmpty());
    }

    public static String tidy(String line) {
        String start = line.substring(0, Math.min(line.length(), MAX_LENGTH));
        return Text.oneLine(Text.withoutMarkup(Text.clean(start).replaceFirst("^#+\\s", "")));
    }

    public static Grid select(String file, List<Candidate> found, String wanted) {
        List<Candidate> tables = joinContinued(found);
        List<Candidate> matches = wanted.isEmpty() ? unnamed(tables) : matching(tables, wanted);
        if (matches.size() == 1) {
            return matches.get(0).grid().get();
        }
        if (tables.isEmpty()) {
            throw new Refusal(Tag.FILE, file + " holds no table");
        }
        List<String> captions = (matches.isEmpty() ? tables : matches)
                .stream()
                        .map(Candidate::caption)
                        .filter(caption -> !caption.isEmpty())
                        .toList();
        String choices = captions.isEmpty()
                ? "It has no captions"
                : "Nearest captions: " + Phrases.quoteAll(Suggestions.nearest(wanted, captions, NEAREST));
        if (wanted.isEmpty()) {
            throw new Refusal(
                    Tag.CAPTION,
                    file + " holds " + matches.size() + " tables. Pick one with \"" + file + "#caption\". " + choices);
        }
        String count = matches.isEmpty() ? " has no table" : " has " + matches.size() + " tables";
        throw new Refusal(Tag.CAPTION, file + count + " with the caption " + Phrases.quote(wanted) + ". " + choices);
    }

    /** Whole captions win over their starts, and starts over parts. */
    private static List<Candidate> matching(List<Candidate> tables, String wanted) {
        // "Table 1" is not the start of "Table 14", "Table 1a" or "Table 1.2-1".
        String whole = Pattern.quote(comparable(wanted)) + "(?![\\p{L}\\p{N}]|[.-]\\p{N})";
        List<Candidate> best = List.of();
        List<String> patterns = List.of("^" + whole + "$", "^(?:table )?" + whole, "(?<![\\p{L}\\p{N}.-])" + whole);
        // Inside a caption, "table 1" is a part of the title or a reference, and not that table's number.
        for (String pattern : isNumbered(wanted) ? patterns.subList(0, 2) : patterns) {
            Predicate<String> test = Pattern.compile(pattern).asPredicate();
            List<Candidate> matches = tables.stream()
                    .filter(table -> test.test(comparable(table.caption())))
                    .toList();
            List<Candidate> filled = withContent(matches);
            if (!filled.isEmpty()) {
                return filled;
            }
            best = best.isEmpty() ? matches : best;
        }
        return best;
    }

    private static List<Candidate> unnamed(List<Candidate> tables) {
        List<Candidate> filled = tables.size() < 2 ? tables : withContent(tables);
        return filled.isEmpty() ? tables : filled;
    }

    /** Lines of a table of contents and sheets of notes have captions too. */
    private static List<Candidate> withContent(List<Candidate> tables) {
        List<Candidate> filled = new ArrayList<>();
        for (Candidate table : tables) {
            try {
                Grid grid = table.grid().get();
                if (grid.rows().stream()
                                .filter(row -> row.filledTexts().size() > 1)
                                .count()
                        > 1) {
                    // Only the first can be chosen, and keeping every grid could fill the heap.
                    filled.add(filled.isEmpty() ? new Candidate(table.caption(), () -> grid) : table);
                }
            } catch (Refusal faulty) {
                filled.add(table);
            }
        }
        return filled;
    }

    private static List<Candidate> joinContinued(List<Candidate> found) {
        List<List<Candidate>> tables = new ArrayList<>();
        for (Candidate part : found) {
            if (tables.isEmpty()
                    || !continues(part, tables.get(tables.size() - 1).get(0))) {
                tables.add(new ArrayList<>());
            }
            tables.get(tables.size() - 1).add(part);
        }
        return tables.stream()
                .map(parts -> new Candidate(parts.get(0).caption(), () -> join(parts)))
                .toList();
    }

    private static boolean continues(Candidate part, Candidate first) {
        return CONTINUED.matcher(part.caption()).find()
                && number(part.caption()).equals(number(first.caption()));
    }

    private static String number(String caption) {
        return comparable(caption).replaceFirst("^(\\D*\\d[\\w.-]*?)\\.?(?:[ :(].*)?$", "$1");
    }

    private static Grid join(List<Candidate> parts) {
        Grid first = parts.get(0).grid().get();
        if (parts.size() == 1) {
            return first;
        }
        GridBuilder joined = new GridBuilder(first.file());
        parts.forEach(part -> part.grid().get().rows().forEach(joined::add));
        return joined.build(first.caption(), first.separation());
    }

    private static String comparable(String caption) {
        return Text.narrow(tidy(caption)).toLowerCase(Locale.ROOT);
    }
}
