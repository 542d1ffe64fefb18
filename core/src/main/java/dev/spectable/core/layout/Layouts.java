package dev.spectable.core.layout;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.layout.Block;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.HeaderSource;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The way into the layout stage: a printed table becomes headings, data rows, and a role for every other row. */
public final class Layouts {
    private final Grid grid;
    private final LayoutOptions options;
    private final Hints hints;
    private final Sheet sheet;
    private final Findings findings;
    private final Blocks blocks;

    private Layouts(Grid grid, LayoutOptions options, List<ColumnRequest> columns) {
        this.grid = grid;
        this.options = options;
        this.hints = new Hints(columns);
        this.findings = new Findings(grid.doubts());
        this.sheet = new Sheet(grid, options, findings);
        this.blocks = new Blocks(grid, hints);
    }

    /** For a table that no interface describes yet. */
    public static Layout of(Grid grid, LayoutOptions options) {
        return new Layouts(grid, options, List.of()).layout();
    }

    /** The request's headings and keys help to tell header from data. */
    public static Layout of(Grid grid, TableRequest request) {
        return new Layouts(grid, request.layout(), request.columns()).layout();
    }

    private Layout layout() {
        List<Row> rows = sheet.rows();
        Parts parts = new Parts(grid, rows, options, hints, findings);
        Header first = parts.first();
        if (options.headerRows() < 0) {
            new HeaderDoubts(rows, hints, findings).report(first);
        }
        rows.subList(0, first.start()).forEach(row -> sheet.give(row, Role.TITLE));
        Map<Integer, String> pastedTitles =
                first.looseLines().isEmpty() ? Map.of() : PastedTitles.assign(first, hints.columns());
        for (Parts.Part part : parts.all()) {
            Header header = part.header();
            rows.subList(header.start(), header.end()).forEach(row -> sheet.give(row, Role.HEADER));
            blocks.add(first.looseLines().isEmpty() ? header.headings() : header.titled(pastedTitles), part.body());
        }
        List<DataRow> body = body();
        HeaderSource source = new HeaderSource(
                rows.get(first.start()).place(),
                first.end() - first.start(),
                first.isEmpty() ? 0 : first.end(),
                first.looseLines());
        List<String> sideBySide = options.transposed() || options.picksColumns() ? List.of() : blocks.separateTables();
        if (!sideBySide.isEmpty()) {
            findings.doubt(
                    Tag.SHAPE,
                    source.place() + " heads " + sideBySide.size()
                            + " blocks side by side that do not repeat one header, so"
                            + " they are not read one after the other. Pick one with "
                            + Phrases.list(sideBySide.stream()
                                    .map(columns -> "columns = \"" + columns + "\"")
                                    .toList()));
        }
        doubtPositions();
        return new Layout(
                grid,
                List.copyOf(blocks.headings()),
                having(body, Role.DATA).toList(),
                having(body, Role.RESERVED).toList(),
                body,
                sheet.printed(),
                source,
                sideBySide,
                findings.doubts(),
                findings.notes(),
                having(body, Role.SECTION, Role.RESERVED)
                        .map(Layout::remarkOn)
                        .distinct()
                        .toList());
    }

    private void doubtPositions() {
        int shifted = grid.firstShifted();
        if (shifted > 0 && hints.lastPosition() >= shifted && !options.transposed() && !options.picksColumns()) {
            findings.doubt(
                    Tag.COLUMN,
                    grid.title() + " has a column that does not show, before column " + shifted
                            + ", and @Column(at = ...) does not count it. Name the headings, or confirm the count with"
                            + " columns = \"1-" + Rows.usualWidth(sheet.rows()) + "\"");
        }
    }

    private List<DataRow> body() {
        HeadingIndex index = new HeadingIndex(blocks.headings());
        List<DataRow> lines = blocks.shares().stream().map(Blocks.Share::line).toList();
        RowRoles roles = new RowRoles(lines, hints, index, grid.separation());
        Set<Block> begun = Collections.newSetFromMap(new IdentityHashMap<>());
        List<DataRow> body = new ArrayList<>();
        for (Blocks.Share share : blocks.shares()) {
            DataRow line = share.line().as(roles.of(share.line()));
            sheet.give(share.printed(), line.role());
            boolean pasted = line.role() == Role.DATA && grid.separation() == Grid.Separation.WORDS;
            body.add(pasted ? RowShape.unpaste(line, hints.columns(), index, begun.add(line.block())) : line);
        }
        return body;
    }

    private static Stream<DataRow> having(List<DataRow> lines, Role... roles) {
        List<Role> wanted = List.of(roles);
        return lines.stream().filter(line -> wanted.contains(line.role()));
    }
}
