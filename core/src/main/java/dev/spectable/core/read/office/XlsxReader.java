package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Excel workbooks. Each sheet is a table, and its name is the caption. */
public final class XlsxReader {
    private final String file;
    private final OfficeArchive archive;
    private final List<String> sharedStrings = new ArrayList<>();
    private final Map<String, Grid> sheetsByPart = new HashMap<>();
    private final ExcelFormats formats;
    private long cellCount;

    private XlsxReader(SourceFile source) {
        file = source.name();
        archive = new OfficeArchive(source);
        formats = archive.has("xl/styles.xml") ? ExcelFormats.read(archive.open("xl/styles.xml")) : new ExcelFormats();
    }

    public static List<Candidate> read(SourceFile file) {
        return new XlsxReader(file).sheets();
    }

    /** The text of a shared or inline string, without its phonetic guide. */
    static String richText(Xml xml) {
        StringBuilder text = new StringBuilder();
        boolean[] raised = {false};
        xml.forEachChild(name -> {
            switch (name) {
                case "t" -> Xml.appendBounded(text, xml.text());
                case "r" -> Xml.appendBounded(text, richText(xml));
                case "rPr" ->
                    xml.forEach(
                            "vertAlign", () -> raised[0] = xml.attribute("val").equals("superscript"));
                default -> {}
            }
        });
        String plain = text.toString().replace("_x000D_", "");
        return raised[0] ? Text.superscript(plain) : plain;
    }

    private List<Candidate> sheets() {
        Xml workbook = archive.open("xl/workbook.xml");
        Map<String, String> targets = new HashMap<>();
        Xml relations = archive.open("xl/_rels/workbook.xml.rels");
        relations.forEach("Relationship", () -> {
            Limit.DOCUMENT_CELLS.check(targets.size(), file);
            targets.put(relations.attribute("Id"), relations.attribute("Target"));
        });
        if (archive.has("xl/sharedStrings.xml")) {
            Xml strings = archive.open("xl/sharedStrings.xml");
            strings.forEach("si", () -> {
                Limit.DOCUMENT_CELLS.check(sharedStrings.size() + 1L, file);
                sharedStrings.add(richText(strings));
            });
        }
        List<Candidate> sheets = new ArrayList<>();
        workbook.forEach("sheet", () -> {
            Limit.DOCUMENT_CELLS.check(sheets.size(), file);
            String name = workbook.attribute("name");
            String target = targets.getOrDefault(workbook.attribute("id"), "");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            sheets.add(new Candidate(name, () -> sheetsByPart.computeIfAbsent(part, unread -> sheet(name, part))));
        });
        return sheets;
    }

    private Grid sheet(String name, String part) {
        Limit.DOCUMENT_CELLS.check(cellCount, file);
        Grid grid = new ExcelSheet(file, name, sharedStrings, formats).read(archive.open(part));
        cellCount += grid.rows().stream().mapToLong(Row::size).sum();
        return grid;
    }
}
