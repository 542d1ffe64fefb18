package dev.spectable.core.roundtrip;

import java.util.Set;

/** The grid tables of pandoc's Markdown. */
final class GridRenderer implements Renderer {

    @Override
    public String extension() {
        return "md";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.STRANGE_MARKUP);
    }

    @Override
    public byte[] render(Paper paper) {
        String caption = paper.oneOf("%s\n\n", ": %s\n\n");
        return Renderer.utf8(paper.flow(
                prose -> prose + "\n\n",
                table -> String.format(caption, table.caption()),
                table -> BoxDrawing.of(table, slot -> slot.written(GridRenderer::inline)) + "\n"));
    }

    private static String inline(Piece piece) {
        String markup = switch (piece.ink()) {
            case PLAIN, STRANGE -> "%s";
            case STYLED -> "`%s`";
            case RAISED -> "^%s^";
            case LOWERED -> "~%s~";
            case STRUCK -> "~~%s~~";
            case HIDDEN -> "<span hidden>%s</span>";
            case NEW_LINE -> "\n%s";
        };
        return String.format(markup, piece.text());
    }
}
