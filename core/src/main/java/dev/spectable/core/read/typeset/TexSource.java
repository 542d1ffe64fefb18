package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.read.common.SourceFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of a LaTeX file what is not typeset as LaTeX: comments, listings and false conditions. Lines keep their
 * numbers.
 */
final class TexSource {
    private static final Pattern UNPARSED =
            Pattern.compile("\\\\begin ?\\{(comment|(?:[vV]erbatim|lstlisting|minted|filecontents|alltt)\\*?)}");
    private static final Pattern INLINE_CODE = Pattern.compile("\\\\(?:url|path|lstinline)\\{([^{}\n]{0,1000}+)}"
            + "|\\\\(?:verb\\*?+|lstinline)([^a-zA-Z\\[\n])(.{0,1000}?)\\2");

    /** Commands that start with "if" and yet have no {@code \fi}. */
    private static final Pattern NO_CONDITION = Pattern.compile(
            "\\\\if(?:f|thenelse|toggle|bool(?:expr)?|(?:un|cs)def\\w*+|def(?!ined)\\w*+|str\\w++|blank|num\\w++)");

    private TexSource() {}

    static String of(SourceFile file) {
        Place start = new Place(file.name() + ":", 1);
        String text = file.text().replace(TexCursor.JOINED_LINE, Cell.UNDECODABLE);
        return withoutFalseBranches(withoutComments(text), start);
    }

    static boolean isCondition(String token) {
        return token.startsWith("\\if") && !NO_CONDITION.matcher(token).matches();
    }

    /** Just the ends of a text's lines, which print nothing. */
    static String lineEnds(String text) {
        return String.valueOf(TexCursor.JOINED_LINE)
                .repeat((int) text.chars().filter(TexCursor::isLineEnd).count());
    }

    private static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        Matcher unparsed = UNPARSED.matcher(text);
        Matcher code = INLINE_CODE.matcher(text);
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at);
            if (c == '%') {
                at = past(text, "\n", at);
                while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
                    at++;
                }
                kept.append(at < text.length() && text.charAt(at) == '\n' ? '\n' : TexCursor.JOINED_LINE);
            } else if (c == '\\' && unparsed.region(at, text.length()).lookingAt()) {
                int end = past(text, "\\end{" + unparsed.group(1) + "}", at);
                kept.append(unparsed.group(1).equals("comment") ? "" : "\\verbatim{}");
                kept.append(lineEnds(text.substring(at, end)));
                at = end;
            } else if (c == '\\' && code.region(at, text.length()).lookingAt()) {
                kept.append(typewritten(code.group(1) == null ? code.group(3) : code.group(1)));
                at = code.end();
            } else {
                int end = Math.min(text.length(), at + (c == '\\' ? 2 : 1));
                kept.append(text, at, end);
                at = end;
            }
        }
        return kept.toString();
    }

    private static int past(String text, String end, int from) {
        int at = text.indexOf(end, from);
        return at < 0 ? text.length() : at + end.length();
    }

    private static String typewritten(String code) {
        StringBuilder escaped = new StringBuilder("\\texttt{");
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            escaped.append(
                    switch (c) {
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        default -> String.valueOf(c);
                    });
        }
        return escaped.append('}').toString();
    }

    private static String withoutFalseBranches(String text, Place start) {
        StringBuilder kept = new StringBuilder();
        TexCursor in = new TexCursor(text, start);
        while (!in.atEnd()) {
            int from = in.position();
            String token = in.next();
            if (token.equals("\\let")) {
                // In \let\ifdraft\iffalse nothing is skipped.
                in.skipSpaces();
                in.next();
                in.accept('=');
                in.skipSpaces();
                in.next();
                kept.append(in.between(from, in.position()));
            } else if (token.equals("\\iffalse")) {
                kept.append(skipBranch(in) ? "\\iftrue" : "").append(lineEnds(in.between(from, in.position())));
            } else {
                kept.append(token);
            }
        }
        return kept.toString();
    }

    /** Tells whether another branch follows. */
    private static boolean skipBranch(TexCursor in) {
        for (int depth = 0; !in.atEnd(); ) {
            String token = in.next();
            if (depth == 0 && (token.equals("\\else") || token.equals("\\fi"))) {
                return token.equals("\\else");
            }
            depth += isCondition(token) ? 1 : token.equals("\\fi") ? -1 : 0;
        }
        return false;
    }
}
