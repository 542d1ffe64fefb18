package dev.spectable.core.roundtrip;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;

/** Tab-separated values, in UTF-8 or the UTF-16 of a spreadsheet. */
final class TsvRenderer implements Renderer {

    @Override
    public String extension() {
        return "tsv";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(Decoration.RAISED, Decoration.LOWERED, Decoration.NOTES, Decoration.REPEATED_HEADER);
    }

    @Override
    public byte[] render(Paper paper) {
        return tabbed(paper.wanted()).getBytes(paper.toss() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16);
    }

    static String tabbed(Specimen table) {
        return table.rows().stream()
                .map(row -> row.stream().map(Slot::typed).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }
}
