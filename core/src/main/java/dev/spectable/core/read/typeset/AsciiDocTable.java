package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.read.typeset.AsciiDocCells.Typed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One AsciiDoc table. Its cells fill rows by their count, whatever lines they are typed on.
 *
 * @param start the line that opens it
 * @param body its lines, without comments
 */
record AsciiDocTable(
        String file, TextLine start, List<TextLine> body, BlockAttributes attributes, AsciiDocNames names) {
    private static final Pattern COLUMN = Pattern.compile("(?:(\\d++)\\*)?[<^>.]*+(?:\\d++%?|~)?([a-z]?)");
    private static final Pattern EQUATION_BLOCK =
            Pattern.compile("(?ms)^\\[(stem|latexmath|asciimath)]\n\\+{4}\n(.{0,1000}?)\n\\+{4}$");
    private static final Pattern LIST_ITEM = Pattern.compile("\\s*+(?:\\*{1,5}|-)[ \\t]++(.*+)");

    /** Numbered lists, titles, attributes, block macros and the fences of blocks. */
    private static final Pattern BLOCK_MARKUP =
            Pattern.compile("\\s*+(?:\\d*+\\.++ .*+|\\.\\S.*+|\\[[^\\]]*+]|\\w++::.*+"
                    + "|[!=*_.+-][=*_.+-]{3,}+|--|```.*+|=++ .*+|:\\S+:.*+)");

    Grid grid(String caption) {
        List<Typed> cells = cells();
        TypesetLimits.MARKUP.check(
                cells.stream().mapToLong(cell -> cell.text().length() + 1L).sum(), start.place());
        List<String> styles = columnStyles(cells);
        SpanningGrid grid = new SpanningGrid(file);
        // For each column, how many rows from the current one are already taken
        int[] taken = new int[styles.size()];
        Iterator<Typed> remaining = cells.iterator();
        boolean isHeader = hasHeader(cells);
        for (int next = 0; remaining.hasNext(); isHeader = false) {
            Place place = cells.get(next).place();
            grid.startRow(place);
            for (int column = 0; column < taken.length; column++) {
                if (taken[column] == 0) {
                    if (!remaining.hasNext()) {
                        throw misfit(place, "the last row has too few cells", taken.length);
                    }
                    Typed cell = remaining.next();
                    next++;
                    take(taken, column, cell);
                    String style = cell.style().isEmpty() ? styles.get(column) : cell.style();
                    grid.addCell(cell(cell, isHeader ? "" : style), cell.columns(), cell.rows());
                }
            }
            grid.endRow(isHeader);
            Arrays.setAll(taken, column -> taken[column] - 1);
        }
        return grid.build(caption);
    }

    private static void take(int[] taken, int first, Typed cell) {
        for (int column = first; column < first + cell.columns(); column++) {
            if (column >= taken.length || taken[column] > 0) {
                throw misfit(cell.place(), "a merged cell does not fit its row", taken.length);
            }
            taken[column] = cell.rows();
        }
    }

    private static Refusal misfit(Place place, String what, int columns) {
        return new Refusal(
                Tag.SHAPE,
                place + ": " + what + " in a table of " + Phrases.count(columns, "column")
                        + ". Look here and above for a cell too many or too few, and check cols");
    }

    private List<Typed> cells() {
        char sign = start.text().charAt(0);
        String format = attributes.get("format");
        if (format.isEmpty()) {
            format = sign == ',' ? "csv" : sign == ':' ? "dsv" : "psv";
        }
        return switch (format) {
            case "psv" -> AsciiDocCells.prefixed(body, separator(sign == '!' ? "!" : "|"));
            case "csv" -> AsciiDocCells.separated(body, separator(","), true);
            case "tsv" -> AsciiDocCells.separated(body, separator("\t"), true);
            case "dsv" -> AsciiDocCells.separated(body, separator(":"), false);
            default ->
                throw new Refusal(
                        Tag.SHAPE,
                        start.place() + " starts a table in the format " + Phrases.quote(format)
                                + ". Use psv, csv, tsv or dsv");
        };
    }

    private String separator(String usual) {
        String stated = attributes.get("separator").replace("\\t", "\t");
        return stated.isEmpty() ? usual : stated;
    }

    /** One for each column. Without {@code cols}, the cells of the first line tell how many there are. */
    private List<String> columnStyles(List<Typed> cells) {
        String cols = attributes.get("cols").replace(" ", "");
        List<String> styles = new ArrayList<>();
        if (cols.isEmpty()) {
            for (int i = 0; i < cells.size() && (i == 0 || !cells.get(i).startsLine()); i++) {
                addColumns(styles, cells.get(i).columns(), "");
            }
            return styles;
        }
        for (String column : (cols.matches("\\d++") ? cols + "*" : cols).split("[,;]", -1)) {
            Matcher specifier = COLUMN.matcher(column);
            if (!specifier.matches()) {
                throw new Refusal(
                        Tag.SHAPE,
                        start.place() + " starts a table whose cols has " + Phrases.quote(column)
                                + ". Write a width for each column, as in cols=\"1,2,1\"");
            }
            int count = specifier.group(1) == null ? 1 : SpanningGrid.parseSpan(specifier.group(1), start.place());
            addColumns(styles, count, specifier.group(2));
        }
        return styles;
    }

    private void addColumns(List<String> styles, int count, String style) {
        Limit.COLUMNS.check((long) styles.size() + count, start.place());
        styles.addAll(Collections.nCopies(count, style));
    }

    /** Unless an option says, a header is a first line with a blank one after it, where a new cell then starts. */
    private boolean hasHeader(List<Typed> cells) {
        if (attributes.hasOption("header") || attributes.hasOption("noheader")) {
            return attributes.hasOption("header");
        }
        if (body.size() < 3
                || body.get(0).text().isEmpty()
                || !body.get(1).text().isEmpty()) {
            return false;
        }
        Optional<Place> nextLine = body.stream()
                .skip(2)
                .filter(line -> !line.text().isEmpty())
                .map(TextLine::place)
                .findFirst();
        return cells.stream().anyMatch(cell -> cell.startsLine() && nextLine.equals(Optional.of(cell.place())));
    }

    private Cell cell(Typed typed, String style) {
        String text = typed.text().toString().strip();
        Limit.CELL_LENGTH.check(text.length(), typed.place());
        if (style.equals("l")) {
            return Cell.verbatim(text, typed.place());
        }
        CellBuilder content = new CellBuilder();
        AsciiDocText inline = new AsciiDocText(names, typed.place());
        boolean isBold = style.equals("h") || style.equals("s") || text.matches("\\*++[^*]++\\*++");
        String inlined = EQUATION_BLOCK
                .matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        "\n" + block.group(1) + ":[" + block.group(2).strip().replace("]", "\\]") + "]\n"));
        for (String paragraph : (style.equals("a") ? withoutBlocks(inlined, content) : inlined).split("\n\\s*\n", -1)) {
            inline.add(paragraph, content);
            content.breakLine(Line.Start.PARAGRAPH);
        }
        Cell cell = content.build(typed.place());
        return isBold ? cell.inHeadingStyle() : cell;
    }

    /** Of the blocks that a cell may hold, paragraphs and bulleted lists are read, an item to a paragraph. */
    private static String withoutBlocks(String text, CellBuilder content) {
        StringBuilder paragraphs = new StringBuilder();
        for (String line : text.split("\n", -1)) {
            Matcher item = LIST_ITEM.matcher(line);
            if (BLOCK_MARKUP.matcher(line).matches()) {
                content.add(Span.unreadable("the AsciiDoc block " + Phrases.quote(line)));
            }
            paragraphs.append(item.matches() ? "\n" + item.group(1) : line).append('\n');
        }
        return paragraphs.toString();
    }
}
