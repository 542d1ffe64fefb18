package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.read.common.SpanningGrid;
import dev.spectable.core.read.math.LatexMath;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the LaTeX of one cell or caption, in which the file's own commands are already expanded. */
final class TexText {
    private static final Pattern BOLD =
            Pattern.compile("(?s)[\\s{]*+\\\\(?:(?:textbf|thead)\\{[^{}]*+}[\\s}]*+|bf(?:series)?\\b.*+)");
    private static final Pattern WHITE_DIGITS = Pattern.compile("\\\\(?:text)?color\\{white}[{ ]*+[-+.\\d]");
    private static final Pattern NO_SIZE = Pattern.compile("\\s*+0[a-z]{2}\\s*+");
    private static final Pattern LINE_SPACING = Pattern.compile("\\*?(?:\\[-?[\\d.]++[a-z]{2}])?");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d*+(?:[.,]\\d++)?(?:[eE][-+]?\\d++)?");

    private final TexMacros macros;
    private final Place place;
    private final CellBuilder cell = new CellBuilder();
    private final StyledText out = new StyledText(cell);
    private int depth;
    private int rows = 1;

    TexText(TexMacros macros, Place place) {
        this.macros = macros;
        this.place = place;
    }

    Cell cell(String source) {
        Limit.CELL_LENGTH.check(source.length(), place);
        if (WHITE_DIGITS.matcher(source).find()) {
            out.add(Span.unreadable("digits in white, which may not show"));
        }
        read(source);
        Cell built = cell.build(place);
        return BOLD.matcher(source).matches() ? built.inHeadingStyle() : built;
    }

    String oneLine(String source) {
        read(source);
        return cell.oneLine();
    }

    /** How many rows the cell that was read says it covers; upwards, if negative. */
    int rows() {
        return rows;
    }

    private void read(String source) {
        try {
            add(source);
        } catch (Refusal e) {
            out.add(Span.unreadable(
                    e.tag() == Tag.LIMIT ? "LaTeX past a limit on its size or nesting" : "malformed LaTeX"));
        }
        out.flush();
    }

    private void add(String source) {
        Limit.NESTING.check(++depth, place);
        TexCursor in = new TexCursor(source, place);
        while (!in.atEnd()) {
            String token = in.next();
            switch (token) {
                case "{" -> add(in.upTo("}"));
                case "$" -> math(in.peek().equals("$") ? display(in) : in.upTo("$"));
                case "\\(" -> math(in.upTo("\\)"));
                case "\\[" -> math(in.upTo("\\]"));
                case "~", "\\ ", "\\\n", "\\\t", "\\" -> out.text(" ");
                case "\u0001" -> {}
                case "}", "&", "#", "^", "_" -> unreadable("a misplaced", token);
                case "\\\\" -> {
                    in.skip(LINE_SPACING);
                    out.breakLine();
                }
                default -> {
                    if (token.startsWith("\\")) {
                        command(token, in);
                    } else {
                        out.text(ligature(token, in));
                    }
                }
            }
        }
        depth--;
    }

    /** Two dollar signs are also what a math column makes of an empty cell. */
    private static String display(TexCursor in) {
        in.next();
        String source = in.atEnd() ? "" : in.upTo("$");
        in.accept('$');
        return source;
    }

    private String ligature(String token, TexCursor in) {
        if (out.isVerbatim() || !"-`'".contains(token) || !in.peek().equals(token)) {
            return token;
        }
        in.next();
        if (token.equals("-")) {
            return in.peek().equals("-") && in.accept('-') ? "—" : "–";
        }
        return token.equals("`") ? "“" : "”";
    }

    private void math(String source) {
        out.add(InlineMath.inText(LatexMath.read(source.replace(TexCursor.JOINED_LINE, ' '))));
    }

    private void command(String token, TexCursor in) {
        String name = token.substring(1);
        if (TexCursor.isWord(token)) {
            in.skipSpaces();
        }
        Kind style = TexCommands.STYLES.get(name);
        if (TexCommands.SILENT.containsKey(name)) {
            in.skipArguments(TexCommands.SILENT.get(name));
        } else if (TexCommands.GAPS.containsKey(name)) {
            in.skipArguments(TexCommands.GAPS.get(name));
            out.text(" ");
        } else if (TexCommands.WRAPPERS.containsKey(name)) {
            in.skipArguments(TexCommands.WRAPPERS.get(name));
            add(in.argument());
        } else if (style != null) {
            out.start(style);
            add(in.argument());
            out.end(style);
        } else if (TexCommands.CHARACTERS.containsKey(name)) {
            out.text(TexCommands.CHARACTERS.get(name));
        } else if (TexCommands.ACCENTS.containsKey(name)) {
            accent(name, in.argument());
        } else {
            special(name, in);
        }
    }

    private void accent(String name, String letter) {
        if (letter.matches("[a-zA-Z]")) {
            out.text(letter + TexCommands.ACCENTS.get(name));
        } else if (letter.isEmpty() && "^~".contains(name)) {
            out.text(name);
        } else {
            unreadable("an accent on", letter);
        }
    }

    private void special(String name, TexCursor in) {
        switch (name) {
            case "newline", "linebreak", "break", "par", "tabularnewline" -> out.breakLine();
            case "texorpdfstring" -> {
                add(in.argument());
                in.argument();
            }
            case "ensuremath" -> math(in.argument());
            case "footnote", "tablefootnote", "tnote", "footnotemark" -> {
                in.skipArguments(name.equals("footnotemark") ? "[" : "[{");
                out.add(Span.of(Kind.NOTE_MARK, "*"));
            }
            case "multirow" -> multirow(in);
            case "num" -> number(in);
            case "si", "unit" -> unit(in.argument());
            case "SI", "qty" -> {
                number(in);
                out.text(" ");
                unit(in.argument());
            }
            case "rule" -> {
                in.skipArguments("[");
                if (!NO_SIZE.matcher(in.argument()).matches()) {
                    out.add(Span.unreadable("a drawn line"));
                }
                in.argument();
            }
            case "begin" -> environment(in.argument(), in);
            case "includegraphics" -> out.add(Span.unreadable("a picture"));
            case "unknown" -> unreadable("a command whose effect is not known,", "\\" + in.argument());
            default -> unreadable("the unknown command", "\\" + name);
        }
    }

    private void multirow(TexCursor in) {
        in.skipArguments("[");
        String count = in.argument().strip();
        rows = (count.startsWith("-") ? -1 : 1) * SpanningGrid.parseSpan(count.replaceAll("^-|\\.\\d*+$", ""), place);
        in.skipArguments("[{[");
        add(in.argument());
    }

    private void number(TexCursor in) {
        boolean rounds = TexMacros.changesNumbers(in.option().orElse("")) || macros.roundsNumbers();
        String number = in.argument().strip();
        if (rounds || !PLAIN_NUMBER.matcher(number).matches()) {
            unreadable("a number that siunitx may print otherwise,", number);
        } else {
            out.text(number.replace(',', '.'));
        }
    }

    private void unit(String source) {
        TexCursor in = new TexCursor(source, place);
        while (!in.atEnd()) {
            String token = in.next();
            String printed = token.matches("[\\p{L}/ ]") ? token : TexCommands.UNITS.get(token.substring(1));
            if (printed == null) {
                unreadable("the unknown unit", token);
            } else {
                out.text(printed);
            }
        }
    }

    /** A tabular of one column is the usual way to break a cell into lines. */
    private void environment(String name, TexCursor outer) {
        String body = outer.environmentBody(name);
        TexCursor in = new TexCursor(body, place);
        in.skipArguments(name.equals("minipage") ? "[[[{" : "[");
        boolean isLines = name.equals("minipage")
                || (name.equals("tabular")
                        && TexColumns.parse(in.argument(), macros, place).equals(List.of(TexColumns.Column.BARE)));
        if (isLines) {
            out.breakLine();
            add(in.between(in.position(), body.length()));
            out.breakLine();
        } else {
            unreadable("the environment", name);
        }
    }

    private void unreadable(String what, String source) {
        out.add(Span.unreadable(what + " " + Phrases.quote(source)));
    }
}
