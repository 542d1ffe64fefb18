package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Excel workbooks. Each sheet is a table, and its name is the caption. */
public final class XlsxReader {
    private final String file;
    private final OfficeArchive archive;
    private final String workbookPart;
    private final OfficeArchive.Relations relations;
    private final ExcelValues values;
    private final Map<String, Grid> sheetsByPart = new HashMap<>();
    private long cellCount;

    private XlsxReader(SourceFile source) {
        file = source.name();
        archive = new OfficeArchive(source);
        workbookPart = archive.mainPart("xl/workbook.xml");
        relations = archive.relations(workbookPart);
        values = new ExcelValues(file, archive, relations);
    }

    public static List<Candidate> read(SourceFile file) {
        return new XlsxReader(file).sheets();
    }

    private List<Candidate> sheets() {
        Xml workbook = archive.open(workbookPart);
        List<Candidate> sheets = new ArrayList<>();
        workbook.forEachChild(root -> workbook.forEachChild(section -> {
            if (section.equals("calcPr")) {
                values.readCalculation(workbook);
            }
            workbook.forEach("sheet", () -> {
                Limit.DEFINITIONS.check(sheets.size(), file);
                String name = workbook.attribute("name");
                String part = relations.ofId(workbook.attribute("id"));
                sheets.add(new Candidate(name, () -> sheetsByPart.computeIfAbsent(part, unread -> sheet(name, part))));
            });
        }));
        return sheets;
    }

    private Grid sheet(String name, String part) {
        Limit.DOCUMENT_CELLS.check(cellCount, file);
        Grid grid = new ExcelSheet(file, name, values).read(archive.open(part));
        cellCount += grid.rows().stream().mapToLong(Row::size).sum();
        return grid;
    }
}
