package dev.spectable.core.roundtrip;

import java.util.Set;

/** A registry of records, whose fields are elements or attributes. */
final class XmlRenderer implements Renderer {

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(
                Decoration.RAISED,
                Decoration.LOWERED,
                Decoration.HIDDEN,
                Decoration.STYLED,
                Decoration.LINE_BREAK,
                Decoration.STRANGE_MARKUP,
                Decoration.NEIGHBOURS);
    }

    @Override
    public String selector(Paper paper) {
        return paper.oneOf("wheels-" + paper.wanted().number(), paper.wanted().name());
    }

    @Override
    public byte[] render(Paper paper) {
        StringBuilder xml = new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<registry id='all'>\n");
        boolean keyIsAttribute = paper.toss();
        for (Specimen table : paper.tables()) {
            xml.append("<registry id='wheels-" + table.number() + "'><title>" + table.name() + "</title>\n");
            for (int r = 1; r < table.rows().size(); r++) {
                xml.append(
                        keyIsAttribute
                                ? "<record Code='" + table.values().get(r - 1).get(0) + "'>"
                                : "<record>");
                for (int c = keyIsAttribute ? 1 : 0; c < table.width(); c++) {
                    String name = table.headings().get(c);
                    xml.append("<" + name + ">" + table.rows().get(r).get(c).written(XmlRenderer::inline) + "</" + name
                            + ">");
                }
                xml.append("</record>\n");
            }
            xml.append("</registry>\n");
        }
        return Renderer.utf8(xml + "</registry>\n");
    }

    private static String inline(Piece piece) {
        return switch (piece.ink()) {
            case STYLED -> "<![CDATA[" + piece.text() + "]]>";
            case HIDDEN -> "<!--" + piece.text() + "-->";
            case RAISED -> "<sup>" + piece.text() + "</sup>";
            case STRANGE -> "<turn>" + piece.text() + "</turn>";
            default -> piece.typed();
        };
    }
}
