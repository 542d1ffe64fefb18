package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** AsciiDoc, which numbers the titled tables itself. */
final class AsciiDocRenderer implements Renderer {

    @Override
    public String extension() {
        return "adoc";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut(Decoration.CAPTIONS_BELOW);
    }

    @Override
    public String selector(Paper paper) {
        return paper.wanted().name();
    }

    @Override
    public byte[] render(Paper paper) {
        return Renderer.utf8("= Wheels\n:nothing:\n\n"
                + paper.flow(prose -> prose + "\n\n", table -> "", table -> table(table, paper)));
    }

    private static String table(Specimen table, Paper paper) {
        StringBuilder text = new StringBuilder(paper.oneOf("", "////\n.Old\n|===\n|1 |2\n|===\n////\n\n"));
        String header = table.headerRows() == 1 ? paper.oneOf("", ",options=\"header\"") : "";
        text.append("." + table.name() + "\n[cols=\"" + table.width() + "*\"" + header + "]\n|===\n");
        String between = paper.oneOf(" ", "\n");
        for (List<Slot> row : table.rows()) {
            text.append(row.stream()
                    .filter(slot -> !slot.isCovered())
                    .map(slot -> span(slot) + "|" + slot.written(piece -> inline(piece, paper)))
                    .collect(Collectors.joining(between, "", paper.oneOf("\n", "\n\n", "\n// |98 |99\n"))));
        }
        return text + "|===\n\n";
    }

    private static String span(Slot slot) {
        if (slot.down() > 1) {
            return "." + slot.down() + "+";
        }
        return slot.across() > 1 ? slot.across() + "+" : "";
    }

    private static String inline(Piece piece, Paper paper) {
        String markup = switch (piece.ink()) {
            case PLAIN -> "%s";
            case STYLED -> paper.oneOf("**%s**", "__%s__", "``%s``");
            case RAISED -> "^%s^";
            case LOWERED -> "~%s~";
            case STRUCK -> "[.line-through]##%s##";
            case HIDDEN -> paper.oneOf("(((%s)))", "[[a%s]]", "{nothing}");
            case NEW_LINE -> paper.oneOf(" +\n%s", "\n\n%s", "\n%s");
            case STRANGE -> paper.oneOf("[.turn]##%s##", "+++<bdo dir=rtl>%s</bdo>+++", "{turn%s}", "image:%s.png[]");
        };
        return String.format(markup, piece.text());
    }
}
