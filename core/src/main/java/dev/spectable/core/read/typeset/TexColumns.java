package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.common.SpanningGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The columns that a tabular declares, as in {@code |l|>{$}c<{$}|p{3cm}|}. */
final class TexColumns {
    /** Types that packages and common preambles define for plain text, some with a width after them. */
    private static final String PLAIN = "lcrXLCRJYPM";

    private static final Pattern ONLY_SPACE = Pattern.compile(
            "(?:[\\s~|\u0001]|\\\\[ ,;:!]|\\\\(?:q?quad|enspace|hfill|vline)|\\\\(?:extracolsep|hspace\\*?)\\{[^{}]*+}"
                    + "|\\\\(?:hskip|vrule width) ?-?[\\d.]*+ ?\\\\?[a-z]++)*+");

    private static final Pattern ONE_COMMA = Pattern.compile("^([-+]?\\d*+),(\\d++)$");

    /** As in {@code r@{.}l}, which aligns numbers at their points, and {@code r@{--}l}. */
    private static final Pattern JOINT = Pattern.compile("[.,:/]|--?");

    /**
     * What is set before and after each cell of a column.
     *
     * @param joint the sign that makes one text of its cell and the next, or empty
     */
    record Column(String before, String after, boolean hasDecimalComma, String joint) {
        static final Column BARE = new Column("", "", false, "");

        String around(String cell) {
            String text = cell.strip();
            return before + (hasDecimalComma ? ONE_COMMA.matcher(text).replaceFirst("$1.$2") : text) + after;
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final TexMacros macros;
    private final Place place;
    private String before = "";
    private int steps;

    private TexColumns(TexMacros macros, Place place) {
        this.macros = macros;
        this.place = place;
    }

    static List<Column> parse(String declaration, TexMacros macros, Place place) {
        TexColumns parser = new TexColumns(macros, place);
        parser.read(declaration, 0);
        return parser.columns;
    }

    private void read(String declaration, int depth) {
        Limit.NESTING.check(depth, place);
        Limit.CELL_LENGTH.check(declaration.length(), place);
        Limit.COLUMNS.check(++steps / 4, place);
        TexCursor in = new TexCursor(declaration, place);
        for (in.skipSpaces(); !in.atEnd(); in.skipSpaces()) {
            String type = in.next();
            if (macros.defines(type)) {
                read(macros.call(type, in), depth + 1);
            } else if (type.equals("*")) {
                int count = SpanningGrid.parseSpan(in.argument().strip(), place);
                String repeated = in.argument();
                for (int i = 0; i < count; i++) {
                    read(repeated, depth + 1);
                }
            } else {
                readType(type, in);
            }
        }
    }

    private void readType(String type, TexCursor in) {
        switch (type) {
            case "|", ":" -> {}
            case ">" -> before = inserted(in, before) + before;
            case "<" -> {
                Column last = columns.isEmpty() ? Column.BARE : columns.remove(columns.size() - 1);
                columns.add(new Column(
                        last.before(),
                        inserted(in, last.after()) + last.after(),
                        last.hasDecimalComma(),
                        last.joint()));
            }
            case "@", "!" -> {
                String between = in.argument();
                if (type.equals("@")
                        && !columns.isEmpty()
                        && JOINT.matcher(between).matches()) {
                    Column last = columns.remove(columns.size() - 1);
                    columns.add(
                            new Column(last.before(), last.after(), last.hasDecimalComma(), last.joint() + between));
                } else if (!ONLY_SPACE.matcher(between).matches()) {
                    throw refusal("prints " + Phrases.quote(between) + " between its cells. Type that into the cells");
                }
            }
            case "p", "m", "b" -> add(in, "{", "");
            case "w", "W" -> add(in, "{{", "");
            case "D" -> {
                boolean isComma = in.argument().strip().equals(",");
                add(in, "{{", "$", isComma);
            }
            case "S" -> {
                boolean rounds = TexMacros.changesNumbers(in.option().orElse("")) || macros.roundsNumbers();
                before += rounds ? "\\unknown{sisetup}" : "";
                add(in, "", "", true);
            }
            default -> {
                if (!PLAIN.contains(type)) {
                    throw refusal("has the unknown column type " + Phrases.quote(type)
                            + ". Define it in this file with \\newcolumntype, or use l, c, r or p");
                }
                if (in.accept('{')) {
                    in.upTo("}");
                }
                add(in, "[", "");
            }
        }
    }

    private String inserted(TexCursor in, String already) {
        String text = macros.expand(in.argument(), place);
        Limit.CELL_LENGTH.check((long) text.length() + already.length(), place);
        return text;
    }

    private void add(TexCursor in, String arguments, String delimiter) {
        add(in, arguments, delimiter, false);
    }

    /** Columns that align numbers take a comma for the decimal mark, so that 1,500 is one and a half. */
    private void add(TexCursor in, String arguments, String delimiter, boolean hasDecimalComma) {
        in.skipArguments(arguments);
        columns.add(new Column(before + delimiter, delimiter, hasDecimalComma, ""));
        Limit.COLUMNS.check(columns.size(), place);
        before = "";
    }

    private Refusal refusal(String reason) {
        return new Refusal(Tag.SHAPE, place + " starts a table that " + reason);
    }
}
