package dev.spectable.core.read.markup;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.SpanningGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** One {@code table} element, laid out as a browser does: head first, foot last, and no span past its group of rows. */
final class HtmlTable {
    private final HtmlPage page;
    private final Element table;
    private final Look look;

    HtmlTable(HtmlPage page, Element table, Look look) {
        this.page = page;
        this.table = table;
        this.look = look;
    }

    /** The parser puts every row in a head, body or foot. */
    static List<Element> rows(Element table) {
        return groups(table).stream()
                .flatMap(group -> children(group, "tr").stream())
                .toList();
    }

    /** The text of the first row if only one of its cells has any. */
    String titleRow() {
        List<Element> filled = rows(table).stream()
                .limit(1)
                .flatMap(row -> row.children().stream())
                .filter(Element::hasText)
                .toList();
        return filled.size() == 1 ? HtmlCell.line(page, filled.get(0)) : "";
    }

    Grid grid(String caption) {
        refuseCollapsedColumn();
        SpanningGrid grid = new SpanningGrid(page.file());
        HtmlBorders borders = new HtmlBorders(page.sheet(), table);
        for (Element group : groups(table)) {
            Look groupLook = page.look(group, look);
            List<Element> rows = groupLook.isGone() ? List.of() : children(group, "tr");
            for (int i = 0; i < rows.size(); i++) {
                Look rowLook = page.look(rows.get(i), groupLook);
                if (!rowLook.isGone()) {
                    addRow(grid, borders, rows.get(i), rowLook, rows.size() - i);
                }
            }
            grid.endGroup();
        }
        return borders.tellsOfMerges() ? grid.build(caption, borders) : grid.build(caption);
    }

    private void refuseCollapsedColumn() {
        for (Element group : children(table, "colgroup")) {
            for (Element column : group.getAllElements()) {
                if ("collapse".equals(page.sheet().of(column).get("visibility"))) {
                    throw new Refusal(
                            Tag.SHAPE,
                            page.place(column) + " hides a column of the table. Delete that column, or show it");
                }
            }
        }
    }

    private void addRow(SpanningGrid grid, HtmlBorders borders, Element row, Look rowLook, int rowsLeft) {
        grid.startRow(page.place(row));
        Map<String, String> rowStyle = page.sheet().of(row);
        boolean isAllHeadings = true;
        for (Element cell : children(row, "td", "th")) {
            Look cellLook = page.look(cell, rowLook);
            if (!cellLook.isGone()) {
                Place place = page.place(cell);
                int rows = cell.attr("rowspan").strip().equals("0") ? rowsLeft : span(cell, "rowspan", place);
                int columns = span(cell, "colspan", place);
                int left = grid.addCell(HtmlCell.read(page, cell, cellLook, place), columns, rows);
                borders.addCell(cell, rowStyle, grid.rowCount(), left, Math.min(rows, rowsLeft), columns);
                isAllHeadings &= cell.nameIs("th");
            }
        }
        grid.endRow((row.parent() != null && row.parent().nameIs("thead")) || isAllHeadings);
    }

    private static int span(Element cell, String attribute, Place place) {
        String value = cell.attr(attribute).strip();
        return value.isEmpty() ? 1 : SpanningGrid.parseSpan(value, place);
    }

    /** Only the first head and the first foot are moved. */
    private static List<Element> groups(Element table) {
        List<Element> groups = new ArrayList<>(children(table, "thead", "tbody", "tfoot"));
        children(table, "thead").stream().findFirst().ifPresent(head -> {
            groups.remove(head);
            groups.add(0, head);
        });
        children(table, "tfoot").stream().findFirst().ifPresent(foot -> {
            groups.remove(foot);
            groups.add(foot);
        });
        return groups;
    }

    private static List<Element> children(Element parent, String... names) {
        return parent.children().stream()
                .filter(child -> Arrays.asList(names).contains(child.normalName()))
                .toList();
    }
}
