package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** RFC 4180, with a comma or the semicolon of European spreadsheets. */
final class CsvRenderer implements Renderer {

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(
                Decoration.RAISED,
                Decoration.LOWERED,
                Decoration.LINE_BREAK,
                Decoration.NOTES,
                Decoration.REPEATED_HEADER);
    }

    @Override
    public byte[] render(Paper paper) {
        String separator = paper.oneOf(",", ";");
        String end = paper.oneOf("\r\n", "\n");
        boolean quotesAll = paper.toss();
        StringBuilder text = new StringBuilder(paper.oneOf("", "\uFEFF"));
        for (List<Slot> row : paper.wanted().rows()) {
            text.append(row.stream()
                    .map(Slot::typed)
                    .map(cell -> quotesAll || cell.contains("\n") ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator, "", end)));
        }
        return Renderer.utf8(text);
    }
}
