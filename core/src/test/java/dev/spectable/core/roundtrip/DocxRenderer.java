package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Set;

/** WordprocessingML. A merge is a real one, or cells with no line between them. */
final class DocxRenderer implements Renderer {
    private static final String NAMESPACE = " xmlns:w=\"" + OpenPackage.SCHEMAS + "wordprocessingml/2006/main\"";
    private static final String STYLES = "<w:styles" + NAMESPACE + ">"
            + style("Up", "", "<w:vertAlign w:val=\"superscript\"/>")
            + style("Mark", "<w:basedOn w:val=\"Up\"/>", "<w:i/>")
            + style("Old", "", "<w:strike/>")
            + style("Off", "", "<w:vanish/>")
            + "</w:styles>";

    @Override
    public String extension() {
        return "docx";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut();
    }

    @Override
    public byte[] render(Paper paper) {
        String body =
                paper.flow(DocxRenderer::paragraph, table -> paragraph(table.caption()), table -> table(table, paper));
        String document = "<w:document" + NAMESPACE + "><w:body>" + body + "</w:body></w:document>";
        return OpenPackage.of(
                "word",
                new OpenPackage.Part("document.xml", "officeDocument", document),
                List.of(new OpenPackage.Part("styles.xml", "styles", STYLES)));
    }

    private static String style(String id, String parent, String properties) {
        return "<w:style w:type='character' w:styleId='%s'><w:name w:val='%s'/>%s<w:rPr>%s</w:rPr></w:style>"
                .formatted(id, id, parent, properties);
    }

    private static String paragraph(String text) {
        return "<w:p>" + run("", text) + "</w:p>";
    }

    private static String run(String properties, String text) {
        return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space='preserve'>" + text + "</w:t></w:r>";
    }

    private static String table(Specimen table, Paper paper) {
        StringBuilder xml = new StringBuilder("<w:tbl><w:tblPr><w:tblBorders>");
        for (String side : List.of("top", "left", "bottom", "right", "insideH", "insideV")) {
            xml.append("<w:" + side + " w:val='single' w:sz='4'/>");
        }
        xml.append("</w:tblBorders></w:tblPr><w:tblGrid>" + "<w:gridCol w:w='1500'/>".repeat(table.width())
                + "</w:tblGrid>");
        boolean byLines = paper.toss();
        // Authors flag too few rows, and too many.
        int flagged = paper.random().nextInt(4);
        for (int r = 0; r < table.rows().size(); r++) {
            xml.append(r < flagged ? "<w:tr><w:trPr><w:tblHeader/></w:trPr>" : "<w:tr>");
            for (int c = 0; c < table.width(); c++) {
                Slot slot = table.rows().get(r).get(c);
                if (slot.cover() != Slot.Cover.FROM_LEFT) {
                    xml.append("<w:tc><w:tcPr><w:gridSpan w:val='" + slot.across() + "'/>")
                            .append(merge(slot.isCovered(), table.goesOnBelow(r, c), byLines))
                            .append("</w:tcPr><w:p>" + slot.written(piece -> inline(piece, paper)) + "</w:p></w:tc>");
                }
            }
            xml.append("</w:tr>");
        }
        return xml + "</w:tbl>" + paper.oneOf("", "<w:p/>");
    }

    private static String merge(boolean withAbove, boolean withBelow, boolean byLines) {
        if (byLines) {
            return "<w:tcBorders>" + (withAbove ? "<w:top w:val='nil'/>" : "")
                    + (withBelow ? "<w:bottom w:val='nil'/>" : "") + "</w:tcBorders>";
        }
        if (withAbove) {
            return "<w:vMerge/>";
        }
        return withBelow ? "<w:vMerge w:val='restart'/>" : "";
    }

    private static String inline(Piece piece, Paper paper) {
        String text = piece.text();
        String plain = run("", text);
        return switch (piece.ink()) {
            case PLAIN -> plain;
            case STYLED ->
                paper.oneOf(
                        run("<w:b/>", text),
                        run("<w:strike w:val='0'/>", text),
                        "<w:ins w:id='1' w:author='A'>" + plain + "</w:ins>",
                        "<w:hyperlink w:anchor='a1'>" + plain + "</w:hyperlink>",
                        "<w:sdt><w:sdtContent>" + plain + "</w:sdtContent></w:sdt>");
            case RAISED ->
                run(
                        paper.oneOf(
                                "<w:vertAlign w:val='superscript'/>",
                                "<w:position w:val='6'/>",
                                "<w:rStyle w:val='Mark'/>"),
                        text);
            case LOWERED -> run(paper.oneOf("<w:vertAlign w:val='subscript'/>", "<w:position w:val='-6'/>"), text);
            case STRUCK -> run(paper.oneOf("<w:strike/>", "<w:dstrike/>", "<w:rStyle w:val='Old'/>"), text);
            case HIDDEN ->
                paper.oneOf(
                        run("<w:vanish/>", text),
                        run("<w:rStyle w:val='Off'/>", text),
                        "<w:del w:id='2' w:author='A'><w:r><w:delText>" + text + "</w:delText></w:r></w:del>");
            case NEW_LINE -> paper.oneOf("</w:p><w:p>", "<w:r><w:br/></w:r>", "<w:r><w:cr/></w:r>") + plain;
            case STRANGE ->
                paper.oneOf(
                        "<w:bdo w:val='rtl'>" + plain + "</w:bdo>",
                        "<w:turned>" + plain + "</w:turned>",
                        "<w:r><w:glyph w:val='" + text + "'/></w:r>",
                        "<w:r><w:ruby><w:rt>" + plain + "</w:rt><w:rubyBase>" + plain + "</w:rubyBase></w:ruby></w:r>");
        };
    }
}
