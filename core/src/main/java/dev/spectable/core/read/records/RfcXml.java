package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.read.plain.TextReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The source of an RFC: version 2's {@code texttable}, version 3's {@code table}, and tables typed into artwork. */
final class RfcXml {
    private final String file;
    private final String prefix;
    private final List<Candidate> tables = new ArrayList<>();
    private String above = "";
    private int number;

    /** Older tools number only the tables that have an anchor, so after one without, the printed number is unknown. */
    private boolean isNumberCertain;

    private RfcXml(String file, XmlNode.Tagged root) {
        this.file = file;
        this.prefix = file + ":";
        this.isNumberCertain = root.name().equals("rfc");
    }

    static Document read(String file, XmlNode.Tagged root) {
        RfcXml reader = new RfcXml(file, root);
        reader.search(root, root);
        return () -> reader.tables;
    }

    private void search(XmlNode.Tagged element, XmlNode.Tagged parent) {
        switch (element.name()) {
            case "texttable" -> {
                isNumberCertain &= !element.attribute("anchor").isEmpty()
                        && !element.attribute("suppress-title").equals("true");
                addTable(element, caption -> textTable(element, caption));
            }
            case "table" -> addTable(element, caption -> table(element, caption));
            case "artwork", "sourcecode" -> addArtwork(element, parent.name().equals("figure") ? parent : element);
            case "cref", "references" -> {}
            default -> {
                if (element.name().equals("section") || element.name().equals("t")) {
                    above = element.name().equals("t") ? RfcText.line(element) : title(element);
                }
                isNumberCertain &= !element.isInAnotherFile()
                        || !Set.of("section", "middle").contains(parent.name());
                element.children().forEach(child -> search(child, element));
            }
        }
    }

    private void addTable(XmlNode.Tagged table, Function<String, Grid> grid) {
        number++;
        String title = title(table);
        String printed = table.attribute("pn").matches("table-\\d+")
                ? table.attribute("pn").replace("table-", "Table ")
                : isNumberCertain ? "Table " + number : "";
        String caption = printed.isEmpty() || title.isEmpty() ? printed + title : printed + ": " + title;
        add(caption, List.of(title, table.attribute("anchor"), title.isEmpty() ? above : ""), grid);
    }

    private void addArtwork(XmlNode.Tagged artwork, XmlNode.Tagged figure) {
        List<TextLine> lines = new ArrayList<>();
        artwork.ownText().lines().forEach(line -> {
            Limit.LINES.check(lines.size(), file);
            lines.add(new TextLine(new Place(prefix, artwork.line() + lines.size()), line));
        });
        for (Function<String, Grid> grid : TextReader.tablesIn(file, lines)) {
            add(title(figure), List.of(figure.attribute("anchor")), grid);
        }
    }

    private void add(String title, List<String> names, Function<String, Grid> grid) {
        String caption = Captions.tidy(title.isEmpty() ? above : title);
        List<String> aliases = names.stream()
                .map(Captions::tidy)
                .filter(name -> !name.isEmpty())
                .toList();
        tables.add(new Candidate(caption, aliases, () -> grid.apply(caption)));
        above = "";
    }

    private String title(XmlNode.Tagged element) {
        return Stream.concat(element.children("name").stream(), element.children("caption").stream())
                .findFirst()
                .map(RfcText::line)
                .orElse(element.attribute("title"));
    }

    /** The cells follow each other, and only the number of columns tells where a row ends. */
    private Grid textTable(XmlNode.Tagged table, String caption) {
        requireOnly(table, Set.of("ttcol", "c", "preamble", "postamble", "name"));
        List<XmlNode.Tagged> headings = table.children("ttcol");
        List<XmlNode.Tagged> cells = table.children("c");
        if (headings.isEmpty() || cells.size() % headings.size() != 0) {
            throw new Refusal(
                    Tag.SHAPE,
                    place(table) + " has " + Phrases.count(cells.size(), "cell") + " for "
                            + Phrases.count(headings.size(), "column") + ". Add the <c> that is missing");
        }
        GridBuilder grid = new GridBuilder(file);
        grid.add(row(headings, Row.Mark.HEADER));
        for (int first = 0; first < cells.size(); first += headings.size()) {
            grid.add(row(cells.subList(first, first + headings.size()), Row.Mark.NONE));
        }
        return grid.build(caption, Grid.Separation.EXACT);
    }

    private Row row(List<XmlNode.Tagged> cells, Row.Mark mark) {
        return new Row(
                place(cells.get(0)),
                cells.stream().map(cell -> RfcText.cell(cell, place(cell))).toList(),
                mark);
    }

    private Grid table(XmlNode.Tagged table, String caption) {
        requireOnly(table, Set.of("name", "caption", "iref", "col", "colgroup", "thead", "tbody", "tfoot", "tr"));
        SpanningGrid grid = new SpanningGrid(file);
        table.children("thead").forEach(group -> addRows(grid, group));
        addRows(grid, table);
        table.children("tbody").forEach(group -> addRows(grid, group));
        table.children("tfoot").forEach(group -> addRows(grid, group));
        return grid.build(caption);
    }

    private void addRows(SpanningGrid grid, XmlNode.Tagged group) {
        if (!group.name().equals("table")) {
            requireOnly(group, Set.of("tr"));
        }
        for (XmlNode.Tagged row : group.children("tr")) {
            requireOnly(row, Set.of("td", "th"));
            grid.startRow(place(row));
            for (XmlNode.Tagged cell : row.children()) {
                grid.addCell(RfcText.cell(cell, place(cell)), span(cell, "colspan"), span(cell, "rowspan"));
            }
            grid.endRow(group.name().equals("thead"));
        }
        grid.endGroup();
    }

    private int span(XmlNode.Tagged cell, String attribute) {
        String value = cell.attribute(attribute).strip();
        return value.isEmpty() ? 1 : SpanningGrid.parseSpan(value, place(cell));
    }

    private void requireOnly(XmlNode.Tagged parent, Set<String> names) {
        boolean hasUnknownEntity = parent.ownText().indexOf(Cell.OBJECT) >= 0;
        for (XmlNode.Tagged child : parent.children()) {
            if (hasUnknownEntity || !names.contains(child.name())) {
                String what = hasUnknownEntity || child.isInAnotherFile()
                        ? "an entity or an include, which is not followed,"
                        : "<" + Phrases.show(child.name()) + ">";
                throw new Refusal(
                        Tag.SHAPE,
                        place(child) + " has " + what + " where rows or cells belong. Write them out, or remove it");
            }
        }
    }

    private Place place(XmlNode.Tagged element) {
        return new Place(prefix, element.line());
    }
}
