package dev.spectable.core.roundtrip;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** SpreadsheetML, with a sheet for each table. */
final class XlsxRenderer implements Renderer {
    private static final String NAMESPACE = " xmlns=\"" + OpenPackage.SCHEMAS + "spreadsheetml/2006/main\"";

    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.HIDDEN, Decoration.CAPTIONS_BELOW);
    }

    @Override
    public String selector(Paper paper) {
        return paper.wanted().name();
    }

    @Override
    public byte[] render(Paper paper) {
        List<OpenPackage.Part> parts = new ArrayList<>();
        List<String> strings = new ArrayList<>();
        StringBuilder book = new StringBuilder("<workbook" + NAMESPACE + " xmlns:r='" + OpenPackage.SCHEMAS
                + "officeDocument/2006/relationships'><sheets>");
        for (Specimen table : paper.tables()) {
            int n = table.number();
            book.append("<sheet name='%s' sheetId='%d' r:id='rId%d'/>".formatted(table.name(), n, n));
            parts.add(new OpenPackage.Part("worksheets/sheet" + n + ".xml", "worksheet", sheet(table, paper, strings)));
        }
        String shared = "<sst" + NAMESPACE + ">" + String.join("", strings) + "</sst>";
        parts.add(new OpenPackage.Part("sharedStrings.xml", "sharedStrings", shared));
        return OpenPackage.of(
                "xl", new OpenPackage.Part("workbook.xml", "officeDocument", book + "</sheets></workbook>"), parts);
    }

    private static String sheet(Specimen table, Paper paper, List<String> strings) {
        int top = 1 + paper.random().nextInt(3);
        StringBuilder rows = new StringBuilder();
        StringBuilder merges = new StringBuilder();
        for (int r = 0; r < table.rows().size(); r++) {
            rows.append("<row r='" + (top + r) + "'>");
            for (int c = 0; c < table.width(); c++) {
                Slot slot = table.rows().get(r).get(c);
                rows.append("<c r='" + address(top + r, c) + "'" + content(slot, paper, strings) + "</c>");
                if (slot.down() * slot.across() > 1) {
                    String last = address(top + r + slot.down() - 1, c + slot.across() - 1);
                    merges.append("<mergeCell ref='" + address(top + r, c) + ":" + last + "'/>");
                }
            }
            rows.append("</row>");
        }
        return "<worksheet" + NAMESPACE + "><sheetData>" + rows + "</sheetData>"
                + (merges.isEmpty() ? "" : "<mergeCells>" + merges + "</mergeCells>") + "</worksheet>";
    }

    private static String address(int row, int column) {
        return String.valueOf((char) ('A' + column)) + row;
    }

    private static String content(Slot slot, Paper paper, List<String> strings) {
        if (slot.pieces().isEmpty()) {
            // A merge hides whatever the covered cells still hold.
            return slot.isCovered() ? paper.oneOf(">", "><v>99</v>") : ">";
        }
        if (slot.pieces().stream().anyMatch(piece -> piece.ink() == Piece.Ink.STRANGE)) {
            return paper.oneOf(" t='e'><v>#DIV/0!</v>", "><f>1+1</f>", " t='turned'><v>12</v>");
        }
        if (slot.pieces().stream().allMatch(piece -> piece.ink() == Piece.Ink.PLAIN)
                && slot.typed().matches("-?\\d+")) {
            return paper.oneOf(">", "><f>" + slot.typed() + "*1</f>") + "<v>" + slot.typed() + "</v>";
        }
        String runs = slot.written(piece -> run(piece, paper));
        if (paper.toss()) {
            return " t='inlineStr'><is>" + runs + "</is>";
        }
        strings.add("<si>" + runs + "</si>");
        return " t='s'><v>" + (strings.size() - 1) + "</v>";
    }

    private static String run(Piece piece, Paper paper) {
        String properties = switch (piece.ink()) {
            case STYLED -> "<b/>";
            case RAISED -> "<vertAlign val='superscript'/>";
            case LOWERED -> "<vertAlign val='subscript'/>";
            case STRUCK -> "<strike/>";
            default -> "";
        };
        String start = piece.ink() == Piece.Ink.NEW_LINE ? paper.oneOf("\n", "_x000D_\n", "_x000A_") : "";
        return "<r><rPr>" + properties + "</rPr><t xml:space='preserve'>" + start + piece.text() + "</t></r>";
    }
}
