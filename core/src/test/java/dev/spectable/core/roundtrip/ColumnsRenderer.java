package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Typewritten columns, with dashes under the headings. */
final class ColumnsRenderer implements Renderer {

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(
                Decoration.RAISED,
                Decoration.LOWERED,
                Decoration.LINE_BREAK,
                Decoration.NEIGHBOURS,
                Decoration.CAPTIONS_BELOW);
    }

    @Override
    public byte[] render(Paper paper) {
        String gap = paper.oneOf("  ", "    ");
        String flush = paper.oneOf("-", "");
        return Renderer.utf8(paper.flow(
                prose -> "   " + prose + "\n\n",
                table -> "      " + table.caption() + "\n\n",
                table -> columns(table, gap, flush).indent(3) + "\n"));
    }

    private static String columns(Specimen table, String gap, String flush) {
        StringBuilder text = new StringBuilder();
        for (List<Slot> row : table.rows()) {
            int height = row.stream().mapToInt(slot -> slot.lines().size()).reduce(1, Math::max);
            for (int line = 0; line < height; line++) {
                StringJoiner cells = new StringJoiner(gap);
                for (int c = 0; c < table.width(); c++) {
                    List<String> lines = row.get(c).lines();
                    String format = "%" + flush + table.longestLine(c, Slot::typed) + "s";
                    cells.add(String.format(format, line < lines.size() ? lines.get(line) : ""));
                }
                text.append(cells.toString().stripTrailing()).append('\n');
            }
            if (row.equals(table.rows().get(0))) {
                text.append(IntStream.range(0, table.width())
                        .mapToObj(c -> "-".repeat(table.longestLine(c, Slot::typed)))
                        .collect(Collectors.joining(gap, "", "\n")));
            }
        }
        return text.toString();
    }
}
