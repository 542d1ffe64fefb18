package dev.spectable.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the smallest Word and Excel files that the tests need. */
final class Office {
    private Office() {}

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] docx(String body) {
        return zip(Map.of("word/document.xml", "<document xmlns='urn:w'><body>" + body + "</body></document>"));
    }

    static String paragraph(String text) {
        return "<p><r><t>" + text + "</t></r></p>";
    }

    /** A cell that starts with a tag is taken as XML. */
    static String wordRow(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> "<tc>" + (cell.startsWith("<") ? cell : paragraph(cell)) + "</tc>")
                .collect(joining("", "<tr>", "</tr>"));
    }

    /** Names and contents of sheets, in turn. Style 1 is a date, 2 is "0000" and 3 is "0.00". Shared string 0 is "Rate". */
    static byte[] xlsx(String... sheets) {
        Map<String, String> parts = new HashMap<>();
        StringBuilder workbook = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 0; i < sheets.length; i += 2) {
            workbook.append("<sheet name='" + sheets[i] + "' id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Target='s" + i + ".xml'/>");
            parts.put("xl/s" + i + ".xml", "<worksheet>" + sheets[i + 1] + "</worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook><sheets>" + workbook + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst><si><r><t>Ra</t></r><r><t>te</t></r><rPh><t>x</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='2'/></cellXfs></styleSheet>");
        return zip(parts);
    }

    /** Rows of comma-separated cells from B3 on. A number may end in @style, and $ is the shared string. */
    static String sheet(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (int row = 0; row < rows.length; row++) {
            xml.append("<row r='" + (row + 3) + "'>");
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                String[] cell = (cells[column] + "@0").split("@", -1);
                String value = cell[0].equals("$")
                        ? "t='s'><v>0</v>"
                        : cell[0].matches("[\\d.]+")
                                ? "><v>" + cell[0] + "</v>"
                                : "t='inlineStr'><is><t>" + cell[0] + "</t></is>";
                xml.append("<c r='" + (char) ('B' + column) + (row + 3) + "' s='" + cell[1] + "' " + value + "</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }
}
