package dev.spectable.core.roundtrip;

import java.util.Set;

/** The source of an RFC: the table of version 3 (RFC 7991), or the texttable of version 2 (RFC 7749). */
final class RfcXmlRenderer implements Renderer {

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.STRUCK, Decoration.CAPTIONS_BELOW);
    }

    @Override
    public byte[] render(Paper paper) {
        boolean old = paper.tables().stream().noneMatch(Specimen::hasMerges) && paper.toss();
        String tables = paper.flow(
                prose -> "<t>" + prose + "</t>\n", table -> "", table -> old ? textTable(table) : table(table));
        return Renderer.utf8("<rfc" + (old ? "" : " version='3'") + "><front><title>Wheels</title></front>\n"
                + "<middle><section title='Values'>\n" + tables + "</section></middle></rfc>\n");
    }

    private static String table(Specimen table) {
        StringBuilder xml = new StringBuilder("<table><name>" + table.name() + "</name><thead>\n");
        for (int r = 0; r < table.rows().size(); r++) {
            xml.append(r == table.headerRows() ? "</thead><tbody>\n<tr>" : "<tr>")
                    .append(HtmlRenderer.cells(
                            table.rows().get(r), table.isHeader(r) ? "th" : "td", RfcXmlRenderer::inline))
                    .append("</tr>\n");
        }
        return xml + "</tbody></table>\n";
    }

    private static String textTable(Specimen table) {
        StringBuilder xml = new StringBuilder("<texttable title='" + table.name() + "'>\n");
        for (int r = 0; r < table.rows().size(); r++) {
            xml.append(HtmlRenderer.cells(table.rows().get(r), r == 0 ? "ttcol" : "c", RfcXmlRenderer::oldInline))
                    .append('\n');
        }
        return xml + "</texttable>\n";
    }

    private static String oldInline(Piece piece) {
        return switch (piece.ink()) {
            case STYLED -> "<spanx style='verb'>" + piece.text() + "</spanx>";
            case HIDDEN, STRANGE -> inline(piece);
            default -> piece.typed();
        };
    }

    private static String inline(Piece piece) {
        String markup = switch (piece.ink()) {
            case PLAIN, STRUCK -> "%s";
            case STYLED -> "<tt>%s</tt>";
            case RAISED -> "<sup>%s</sup>";
            case LOWERED -> "<sub>%s</sub>";
            case HIDDEN -> "<iref item='%s'/>";
            case NEW_LINE -> "<br/>%s";
            case STRANGE -> "<turn>%s</turn>";
        };
        return String.format(markup, piece.text());
    }
}
