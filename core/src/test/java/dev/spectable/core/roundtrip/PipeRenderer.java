package dev.spectable.core.roundtrip;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The pipe tables of GitHub Flavored Markdown. */
final class PipeRenderer implements Renderer {

    @Override
    public String extension() {
        return "md";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.MERGES);
    }

    @Override
    public byte[] render(Paper paper) {
        String caption =
                paper.oneOf("%s\n\n", "**%s**\n\n", "*%s*\n\n", paper.captionsBelow() ? ": %s\n\n" : "## %s\n\n");
        return Renderer.utf8(paper.flow(
                prose -> prose + "\n\n",
                table -> String.format(caption, table.caption()),
                table -> table(table, paper)));
    }

    private static String table(Specimen table, Paper paper) {
        List<String> lines = new ArrayList<>();
        for (List<Slot> row : table.rows()) {
            lines.add(row.stream()
                    .map(slot -> slot.written(piece -> inline(piece, paper)))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        lines.add(1, ("|" + paper.oneOf("---", ":-:", " --: ")).repeat(table.width()) + "|\n");
        String printed = String.join("", lines);
        String old = paper.toss() ? "" : "<!--\n\n" + printed.replace('1', '7').replace("-->", "") + "\n-->\n\n";
        return old + (paper.toss() ? printed : printed.replaceAll("(?m)^\\|", "> |")) + "\n";
    }

    private static String inline(Piece piece, Paper paper) {
        String markup = switch (piece.ink()) {
            case PLAIN -> "%s";
            case STYLED ->
                paper.oneOf("<b>%s</b>", "`%s`", "[%s](#a1)", piece.text().startsWith("-") ? "%s" : "**%s**");
            case RAISED -> paper.oneOf("<sup>%s</sup>", "^%s^", "$^{%s}$");
            case LOWERED -> paper.oneOf("<sub>%s</sub>", "~%s~");
            case STRUCK -> paper.oneOf("~~%s~~", "<s>%s</s>");
            case HIDDEN -> paper.oneOf("<!-- %s -->", "<span hidden>%s</span>");
            case NEW_LINE -> paper.oneOf("<br>%s", "<br/>%s");
            case STRANGE -> paper.oneOf("<bdo dir=\"rtl\">%s</bdo>", "<x-turn>%s</x-turn>", "![](%s.png)");
        };
        return String.format(markup, piece.text());
    }
}
