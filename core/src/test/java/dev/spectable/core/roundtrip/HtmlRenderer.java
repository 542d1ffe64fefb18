package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** HTML, decorated by tags, by inline styles and by a style sheet. */
final class HtmlRenderer implements Renderer {
    private static final String HEAD = """
            <!DOCTYPE html><meta charset="utf-8"><title>Wheels</title>
            <style>
            .up { vertical-align: super } td > .lift { position: relative; top: -0.5em }
            span[data-low] { vertical-align: sub } .old { text-decoration: red line-through }
            table .off { display: none } .own { display: block } .key { font-weight: bold }
            .more::before { content: "." }
            </style>
            """;

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut();
    }

    @Override
    public byte[] render(Paper paper) {
        String side = paper.captionsBelow() ? "bottom" : "top";
        Function<Specimen, String> captioned = switch (paper.random().nextInt(3)) {
            case 0 ->
                table -> table(
                        table, paper, "<caption style='caption-side:" + side + "'>" + table.caption() + "</caption>");
            case 1 -> table -> "<figure>" + beside(table, paper, "figcaption") + "</figure>\n";
            default -> table -> beside(table, paper, "p");
        };
        return Renderer.utf8(HEAD + paper.flow(prose -> "<p>" + prose + "</p>\n", table -> "", captioned));
    }

    private static String beside(Specimen table, Paper paper, String tag) {
        String caption = "<" + tag + ">" + table.caption() + "</" + tag + ">\n";
        String body = table(table, paper, "");
        return paper.captionsBelow() ? body + caption : caption + body;
    }

    private static String table(Specimen table, Paper paper, String caption) {
        StringBuilder html = new StringBuilder(paper.oneOf("<table>", "<table border=1>") + caption + "\n");
        int flagged = paper.random().nextInt(8) == 0 ? table.headerRows() + 1 : 0;
        String heading = paper.oneOf("th", "td");
        for (int r = 0; r < table.rows().size(); r++) {
            html.append("<tr>")
                    .append(cells(
                            table.rows().get(r),
                            table.isHeader(r) || r < flagged ? heading : "td",
                            piece -> inline(piece, paper)));
            html.append(paper.oneOf("\n", "</tr>\n"));
            if (!table.hasMerges() && paper.random().nextInt(10) == 0) {
                html.append(paper.oneOf("<tr hidden>", "<tr class=off>")).append("<td>99".repeat(table.width()));
            }
        }
        return html + "</table>\n";
    }

    static String cells(List<Slot> row, String tag, Function<Piece, String> inline) {
        return row.stream()
                .filter(slot -> !slot.isCovered())
                .map(slot -> "<" + tag + span("rowspan", slot.down()) + span("colspan", slot.across()) + ">"
                        + slot.written(inline) + "</" + tag + ">")
                .collect(Collectors.joining());
    }

    private static String span(String name, int count) {
        return count == 1 ? "" : " " + name + "='" + count + "'";
    }

    private static String inline(Piece piece, Paper paper) {
        String tag = switch (piece.ink()) {
            case PLAIN -> "";
            case STYLED -> paper.oneOf("b", "em", "span class=key", "font color=red", "a href=#a1", "code");
            case RAISED -> paper.oneOf("sup", "span class=up", "span class=lift", "span style='vertical-align:4pt'");
            case LOWERED -> paper.oneOf("sub", "span data-low", "span style='font-variant-position:sub'");
            case STRUCK -> paper.oneOf("s", "strike", "span class=old", "i style='text-decoration-line:line-through'");
            case HIDDEN ->
                paper.oneOf(
                        "span hidden",
                        "span class=off",
                        "template",
                        "b style='visibility:hidden'",
                        "b style='font-size:0'");
            case NEW_LINE -> paper.oneOf("div", "p", "span class=own", "br");
            case STRANGE ->
                paper.oneOf(
                        "bdo dir=rtl",
                        "x-turn",
                        "span class=more",
                        "b style='transform:scaleX(-1)'",
                        "b style='float:left'");
        };
        if (tag.isEmpty() || tag.equals("br")) {
            return (tag.isEmpty() ? "" : "<br>") + piece.text();
        }
        return "<" + tag + ">" + piece.text() + "</" + tag.replaceFirst(" .*", "") + ">";
    }
}
