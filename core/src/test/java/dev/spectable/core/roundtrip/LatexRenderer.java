package dev.spectable.core.roundtrip;

import java.util.Set;
import java.util.stream.Collectors;

/** LaTeX floats, which number themselves, with multirow and ulem. */
final class LatexRenderer implements Renderer {

    @Override
    public String extension() {
        return "tex";
    }

    @Override
    public Set<Decoration> decorations() {
        return Renderer.allBut();
    }

    @Override
    public String selector(Paper paper) {
        return paper.wanted().name();
    }

    @Override
    public byte[] render(Paper paper) {
        return Renderer.utf8("\\documentclass{article}\n\\usepackage{multirow,ulem,makecell}\n"
                + "\\newcommand{\\up}[1]{\\textsuperscript{#1}}\n\\newcommand{\\off}[1]{}\n\\begin{document}\n"
                + paper.flow(prose -> prose + "\n\n", table -> "", table -> floated(table, paper))
                + "\\end{document}\n");
    }

    private static String floated(Specimen table, Paper paper) {
        String caption = "\\caption{" + table.name() + "}\n";
        StringBuilder body = new StringBuilder("\\begin{tabular}{|" + "p{2cm}|".repeat(table.width()) + "}\n\\hline\n");
        for (int r = 0; r < table.rows().size(); r++) {
            body.append(table.rows().get(r).stream()
                    .filter(slot -> slot.cover() != Slot.Cover.FROM_LEFT)
                    .map(slot -> cell(slot, paper))
                    .collect(Collectors.joining(" & ", "", " \\\\")));
            for (int c = 0; c < table.width(); c++) {
                body.append(table.goesOnBelow(r, c) ? "" : "\\cline{" + (c + 1) + "-" + (c + 1) + "}");
            }
            body.append(paper.oneOf("\n", "\n% 98 & 99 \\\\\n"));
        }
        body.append("\\end{tabular}\n");
        return "\\begin{table}\n" + (paper.captionsBelow() ? body + caption : caption + body) + "\\end{table}\n\n";
    }

    private static String cell(Slot slot, Paper paper) {
        String text = slot.written(piece -> inline(piece, paper));
        if (slot.down() > 1) {
            return paper.oneOf("\\multirow{" + slot.down() + "}{2cm}{" + text + "}", text);
        }
        return slot.across() > 1 ? "\\multicolumn{" + slot.across() + "}{p{4cm}|}{" + text + "}" : text;
    }

    private static String inline(Piece piece, Paper paper) {
        String markup = switch (piece.ink()) {
            case PLAIN -> "@";
            case STYLED -> paper.oneOf("\\textbf{@}", "\\emph{@}", "{\\itshape @}");
            case RAISED -> paper.oneOf("\\textsuperscript{@}", "\\up{@}", "\\raisebox{1ex}{@}");
            case LOWERED -> paper.oneOf("\\textsubscript{@}", "$_{@}$");
            case STRUCK -> "\\sout{@}";
            case HIDDEN -> paper.oneOf("\\phantom{@}", "\\off{@}", "%@\n", "\\label{@}");
            case NEW_LINE -> paper.oneOf("\\newline @", "\\par @");
            case STRANGE -> paper.oneOf("\\turn{@}", "\\reflectbox{@}", "\\llap{@}");
        };
        return markup.replace("@", piece.text());
    }
}
