package dev.spectable.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks the lines of generated source that pass 120 columns, as names and texts from a table can make any of them. */
final class SourceLines {
    private static final int WIDTH = 120;
    private static final int BATCH = 4096;
    private static final String CONTINUATION = "    ";
    private static final Pattern COMMENT_START = Pattern.compile(" *(//|/?\\*+) ?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[0-3][0-7]{2}|.)|&#?\\w+;");

    /** Where a line may break, from the best place to the worst among those in equally few brackets. */
    private static final List<String> BEFORE = List.of("? ", ": ", "|| ", "&& ", "+ ", "| ", "^ ");

    private final StringBuilder out = new StringBuilder();

    private SourceLines() {}

    /** Writes in ASCII, so that the file means the same under any {@code -encoding}. */
    static void write(String source, Writer file) throws IOException {
        SourceLines lines = new SourceLines();
        for (Iterator<String> each = source.lines().iterator(); each.hasNext(); ) {
            lines.add(ascii(each.next()).stripTrailing());
            if (lines.out.length() > BATCH || !each.hasNext()) {
                file.append(lines.out);
                lines.out.setLength(0);
            }
        }
    }

    private static String ascii(String line) {
        int plain = 0;
        while (plain < line.length() && line.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == line.length()) {
            return line;
        }
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c <= '~') {
                escaped.append(c);
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }

    private void add(String line) {
        if (line.length() <= WIDTH) {
            out.append(line).append('\n');
            return;
        }
        String indent = " ".repeat(line.length() - line.stripLeading().length());
        Matcher comment = COMMENT_START.matcher(line);
        if (comment.lookingAt()) {
            String marker = comment.group(1);
            addComment(line, indent + (marker.equals("//") ? "// " : marker.startsWith("/") ? " * " : "* "));
            return;
        }
        String rest = line;
        while (rest.length() > WIDTH) {
            String next = breakCode(rest, indent + CONTINUATION);
            if (next.isEmpty()) {
                break;
            }
            rest = next;
        }
        out.append(rest).append('\n');
    }

    private void addComment(String line, String opening) {
        String rest = line;
        while (rest.length() > WIDTH && opening.length() < WIDTH / 2) {
            int space = rest.lastIndexOf(' ', WIDTH);
            // A long word may be a name that a tag refers to, which must stay whole.
            int end = space > opening.length() ? space : rest.indexOf(' ', WIDTH);
            if (end < 0 || (end > WIDTH && !rest.substring(0, end).endsWith("}"))) {
                end = rest.endsWith("}") ? rest.length() : lastBoundary(rest, opening.length(), WIDTH);
            }
            if (end == rest.length()) {
                break;
            }
            out.append(rest, 0, end).append('\n');
            rest = opening + rest.substring(end).stripLeading();
        }
        out.append(rest).append('\n');
    }

    /** Writes the start of the line and returns the rest, or returns nothing where it cannot be broken. */
    private String breakCode(String line, String indent) {
        int start = line.length() - line.stripLeading().length();
        int best = -1;
        int bestCost = Integer.MAX_VALUE;
        int depth = 0;
        for (int i = start; i < line.length() && (i <= WIDTH || best < 0); i++) {
            char c = line.charAt(i);
            if (line.startsWith("//", i)) {
                add(" ".repeat(start) + line.substring(i));
                return line.substring(0, i).stripTrailing();
            } else if (c == '"' || c == '\'') {
                int end = literalEnd(line, i);
                boolean fitsALine = indent.length() + end - i + CONTINUATION.length() * 2 <= WIDTH;
                boolean splits = c == '"' && end >= WIDTH - 2 && i < WIDTH - 10 && !line.startsWith(".", end + 1);
                if (splits && (!fitsALine || best < 0)) {
                    int cut = lastBoundary(line, i + 1, Math.min(end - 1, WIDTH - 1));
                    out.append(line, 0, cut).append("\"\n");
                    return indent + "+ \"" + line.substring(cut);
                }
                i = end;
            } else if (c == '(' || c == '[' || c == ')' || c == ']') {
                depth += c == '(' || c == '[' ? 1 : -1;
            }
            boolean opensArguments = c == '(' && i < WIDTH && !line.startsWith(")", i + 1);
            if ((c == ' ' || opensArguments) && i > indent.length() + 2) {
                int cost = cost(line, i, depth);
                if (cost <= bestCost) {
                    best = opensArguments ? i + 1 : i;
                    bestCost = cost;
                }
            }
        }
        if (best < 0) {
            return "";
        }
        out.append(line, 0, best).append('\n');
        return indent + line.substring(best).stripLeading();
    }

    private static int cost(String line, int at, int depth) {
        int rank = line.charAt(at - 1) == ',' ? 0 : -1;
        for (int i = 0; i < BEFORE.size() && rank < 0; i++) {
            rank = line.startsWith(BEFORE.get(i), at + 1) ? i : -1;
        }
        boolean isNatural = rank >= 0 || line.charAt(at) == '(' || line.charAt(at - 1) == '=';
        boolean leavesLittle = at < WIDTH / 4;
        return (isNatural ? 0 : 10_000) + (leavesLittle ? 1_000 : 0) + depth * 10 + (rank < 0 ? BEFORE.size() : rank);
    }

    private static int literalEnd(String line, int opening) {
        int i = opening + 1;
        while (i < line.length() - 1 && line.charAt(i) != line.charAt(opening)) {
            i += line.charAt(i) == '\\' ? 2 : 1;
        }
        return i;
    }

    /** The last place up to the limit that lies inside no escape. */
    private static int lastBoundary(String text, int from, int limit) {
        Matcher escape = ESCAPE.matcher(text).region(from, Math.min(text.length(), limit + 12));
        while (escape.find() && escape.start() < limit) {
            if (escape.end() > limit && escape.start() > from) {
                return escape.start();
            }
        }
        return limit;
    }
}
