package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the body of a tabular into rows and cells, and puts a longtable's heads and feet where they are first
 * printed.
 */
final class TexRows {
    /** What may stand between rows without printing text, with its arguments. */
    private static final Map<String, String> BETWEEN_ROWS = Map.ofEntries(
            Map.entry("\\addlinespace", "["),
            Map.entry("\\rowcolor", "[{"),
            Map.entry("\\arrayrulecolor", "[{"),
            Map.entry("\\morecmidrules", ""),
            Map.entry("\\pagebreak", "["),
            Map.entry("\\nopagebreak", "["),
            Map.entry("\\newpage", ""),
            Map.entry("\\label", "{"),
            Map.entry("\\caption", "*[{"));

    private static final Map<String, String> RULES = Map.of(
            "\\hline",
            "",
            "\\toprule",
            "[",
            "\\midrule",
            "[",
            "\\bottomrule",
            "[",
            "\\specialrule",
            "{{{",
            "\\hhline",
            "{",
            "\\Xhline",
            "{",
            "\\hdashline",
            "",
            "\\firsthline",
            "",
            "\\lasthline",
            "");
    private static final Set<String> SHORT_RULES = Set.of("\\cline", "\\cmidrule", "\\cdashline");
    private static final Set<String> ROW_ENDS = Set.of("\\\\", "\\tabularnewline", "\\cr", "\\kill");
    private static final Set<String> PART_ENDS = Set.of("\\endfirsthead", "\\endhead", "\\endfoot", "\\endlastfoot");
    private static final Set<String> OTHER_FILES = Set.of("\\input", "\\include", "\\csvreader", "\\DTLforeach");
    private static final Pattern ROW_SPACING =
            Pattern.compile("\\*?(?:\\s*+\\[ ?-?[\\d.]*+ ?(?:[a-z]{2}|\\\\[a-zA-Z]++) ?])?");
    /** Some versions of pandoc write this after each rule. */
    private static final Pattern EMPTY_TRIM = Pattern.compile("(?:\\(\\))?");

    private static final Pattern COLUMN_RANGE = Pattern.compile("(\\d{1,4})-(\\d{1,4})");

    record TypedCell(Place place, String text) {}

    /**
     * A row as it is typed.
     *
     * @param rule the last command that rules the whole width above it, or empty
     * @param partlyRuled the columns that have a short rule above them
     */
    record TypedRow(List<TypedCell> cells, String rule, BitSet partlyRuled, boolean inHead) {}

    private final TexCursor in;
    private final Map<String, List<TypedRow>> parts = new HashMap<>();
    private List<TypedRow> rows = new ArrayList<>();
    private String rule = "";
    private BitSet partlyRuled = new BitSet();
    private long cellCount;

    private TexRows(TexCursor in) {
        this.in = in;
    }

    static List<TypedRow> split(TexCursor body) {
        TexRows splitter = new TexRows(body);
        for (body.skipSpaces(); !body.atEnd(); body.skipSpaces()) {
            if (!splitter.readBetweenRows(body.peek())) {
                splitter.readRow();
            }
        }
        List<TypedRow> printed = new ArrayList<>();
        splitter.part("\\endfirsthead", "\\endhead")
                .forEach(row -> printed.add(new TypedRow(row.cells(), row.rule(), row.partlyRuled(), true)));
        printed.addAll(splitter.rows);
        printed.addAll(splitter.part("\\endlastfoot", "\\endfoot"));
        return printed;
    }

    private List<TypedRow> part(String special, String usual) {
        return parts.getOrDefault(special, parts.getOrDefault(usual, List.of()));
    }

    private boolean readBetweenRows(String command) {
        if (RULES.containsKey(command) || BETWEEN_ROWS.containsKey(command)) {
            rule = RULES.containsKey(in.next()) ? command : rule;
            in.skipArguments(RULES.getOrDefault(command, BETWEEN_ROWS.getOrDefault(command, "")));
            in.skip(EMPTY_TRIM);
        } else if (SHORT_RULES.contains(command)) {
            in.next();
            in.skipArguments("[(");
            Matcher range = COLUMN_RANGE.matcher(in.argument().replace(" ", ""));
            if (range.matches()) {
                int first = Math.max(0, Integer.parseInt(range.group(1)) - 1);
                partlyRuled.set(
                        first, Math.max(first, Math.min(Limit.COLUMNS.max(), Integer.parseInt(range.group(2)))));
            }
        } else if (command.equals("\\noalign")) {
            in.next();
            rule = in.argument().contains("\\hrule") ? "\\hline" : rule;
        } else if (PART_ENDS.contains(command)) {
            parts.put(in.next(), rows);
            rows = new ArrayList<>();
        } else {
            return false;
        }
        return true;
    }

    private void readRow() {
        List<TypedCell> cells = new ArrayList<>();
        String end;
        do {
            in.skipSpaces();
            Place place = in.place();
            int start = in.position();
            skipCell();
            cells.add(new TypedCell(place, in.between(start, in.position())));
            Limit.COLUMNS.check(cells.size(), place);
            Limit.TABLE_CELLS.check(++cellCount, place);
            end = PART_ENDS.contains(in.peek()) ? "" : in.next();
        } while (end.equals("&"));
        in.skip(ROW_SPACING);
        if (!end.equals("\\kill")) {
            rows.add(new TypedRow(cells, rule, partlyRuled, false));
            rule = "";
            partlyRuled = new BitSet();
        }
    }

    private void skipCell() {
        Place start = in.place();
        int depth = 0;
        for (String token = in.peek(); !token.isEmpty() && (depth > 0 || !endsCell(token)); token = in.peek()) {
            if (OTHER_FILES.contains(token)) {
                throw refusal(token, "No other file is followed. Paste its rows here");
            } else if (TexSource.isCondition(token) || token.equals("\\ifthenelse")) {
                throw refusal(token, "Which rows it prints is not known. Keep just the branch that holds");
            }
            depth += token.equals("{") || token.equals("\\begin") ? 1 : 0;
            depth -= token.equals("}") || token.equals("\\end") ? 1 : 0;
            in.next();
        }
        if (depth != 0) {
            throw new Refusal(Tag.SHAPE, start + " starts a cell whose braces do not pair. Add the missing one");
        }
    }

    private static boolean endsCell(String token) {
        return token.equals("&") || ROW_ENDS.contains(token) || PART_ENDS.contains(token);
    }

    private Refusal refusal(String command, String fix) {
        return new Refusal(Tag.SHAPE, in.place() + " has " + Phrases.show(command) + " inside a table. " + fix);
    }
}
