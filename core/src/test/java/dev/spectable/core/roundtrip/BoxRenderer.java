package dev.spectable.core.roundtrip;

import java.util.Set;

/** The boxed tables of an RFC. */
final class BoxRenderer implements Renderer {

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.STYLED, Decoration.STRUCK, Decoration.HIDDEN, Decoration.STRANGE_MARKUP);
    }

    @Override
    public byte[] render(Paper paper) {
        return Renderer.utf8(paper.flow(
                prose -> "   " + prose + "\n\n",
                table -> "      " + table.caption() + "\n\n",
                table -> BoxDrawing.of(table, Slot::typed).indent(3) + "\n"));
    }
}
