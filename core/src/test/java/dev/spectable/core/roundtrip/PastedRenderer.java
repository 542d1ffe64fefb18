package dev.spectable.core.roundtrip;

import dev.spectable.core.model.request.ValueType;
import java.util.Set;

/** What the clipboard holds: tabs from a word processor, and single spaces from a PDF viewer. */
final class PastedRenderer implements Renderer {

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(
                Decoration.RAISED,
                Decoration.LOWERED,
                Decoration.NOTES,
                Decoration.NEIGHBOURS,
                Decoration.REPEATED_HEADER);
    }

    @Override
    public byte[] render(Paper paper) {
        boolean spaces = !paper.wanted().types().contains(ValueType.STRING) && paper.toss();
        return Renderer.utf8(paper.flow(
                prose -> prose + "\n\n",
                table -> table.caption() + "\n",
                table -> TsvRenderer.tabbed(table).replace('\t', spaces ? ' ' : '\t') + "\n"));
    }
}
