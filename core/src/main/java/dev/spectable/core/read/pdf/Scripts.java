package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what is raised and lowered on a line, and whether the line is text at all rather than a drawn equation. */
final class Scripts {
    private static final Pattern ONLY_IN_EQUATIONS = Pattern.compile("[∑∏∫\\u239B-\\u23B3\\u2320\\u2321\\u23B7]");
    private static final Pattern LARGE_SIGN = Pattern.compile("[()\\[\\]{}|√⌊⌋⌈⌉]");

    private final GlyphLine line;
    private final List<Glyph> glyphs;
    private final List<Kind> kinds;

    Scripts(GlyphLine line) {
        this.line = line;
        this.glyphs = line.glyphs();
        this.kinds = glyphs.stream().map(this::kind).toList();
    }

    /** Where the line stops being text, if it does. */
    OptionalDouble equationStart() {
        for (int i = 0; i < glyphs.size(); i++) {
            if (kinds.get(i) == Kind.EQUATION || isOverlaid(i) || isMisplacedScript(i) || isBracketAroundRows(i)) {
                return OptionalDouble.of(glyphs.get(i).x());
            }
        }
        return OptionalDouble.empty();
    }

    /** The glyphs that start before {@code end}. Where a letter has both scripts, the lower comes first. */
    List<Span> spans(Set<Glyph> struck, double end) {
        List<Span> spans = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        Kind runKind = Kind.TEXT;
        List<Integer> order = readingOrder();
        for (int position = 0; position < order.size() && glyphs.get(position).x() < end; position++) {
            int i = order.get(position);
            Glyph glyph = glyphs.get(i);
            Kind kind = !glyph.isReadable()
                    ? Kind.UNREADABLE
                    : !struck.isEmpty() && struck.contains(glyph) ? Kind.STRUCK : kinds.get(i);
            run.append(line.startsWord(i) ? " " : "");
            if (kind != runKind) {
                flush(runKind, run, spans);
                runKind = kind == Kind.UNREADABLE ? Kind.TEXT : kind;
            }
            if (glyph.isReadable()) {
                run.append(glyph.text());
            } else if (spans.isEmpty() || !spans.get(spans.size() - 1).equals(glyph.span())) {
                spans.add(glyph.span());
            }
        }
        flush(runKind, run, spans);
        return IntStream.range(0, spans.size())
                .mapToObj(i -> isIndex(spans, i)
                        ? Span.of(Kind.TEXT, "^" + spans.get(i).text())
                        : spans.get(i))
                .toList();
    }

    /** A raised "(1)" marks no note above a subscript, or before an argument as in "x(i)". */
    private static boolean isIndex(List<Span> spans, int i) {
        return i > 0
                && spans.get(i).kind() == Kind.RAISED
                && spans.get(i).text().matches("\\(\\d+\\) ?")
                && (spans.get(i - 1).kind() == Kind.LOWERED
                        || (i + 1 < spans.size()
                                && spans.get(i + 1).text().startsWith("(")
                                && !spans.get(i).text().endsWith(" ")));
    }

    private static void flush(Kind kind, StringBuilder run, List<Span> spans) {
        if (!run.isEmpty()) {
            spans.add(Span.of(kind, run.toString()));
            run.setLength(0);
        }
    }

    private List<Integer> readingOrder() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, glyphs.size()).boxed().toList());
        int start = 0;
        while (start < glyphs.size()) {
            int end = start + 1;
            boolean stacked = false;
            for (; isScript(start) && end < glyphs.size() && isScript(end); end++) {
                stacked |= isStacked(end);
            }
            if (stacked) {
                order.subList(start, end).sort(Comparator.comparing(i -> kinds.get(i) == Kind.RAISED));
            }
            start = end;
        }
        return order;
    }

    /** An equation stands for a glyph that is neither on the line nor a script. */
    private Kind kind(Glyph glyph) {
        double lift = (line.baseline() - glyph.y()) / line.size();
        boolean smaller = glyph.size() < line.size() * 0.92;
        if (lift < 0.14 && lift > (smaller ? -0.05 : -0.14)) {
            return Kind.TEXT;
        }
        return !smaller ? Kind.EQUATION : lift > 0 ? Kind.RAISED : Kind.LOWERED;
    }

    private boolean isScript(int i) {
        return kinds.get(i) == Kind.RAISED || kinds.get(i) == Kind.LOWERED;
    }

    private boolean overlapsPrevious(int i) {
        Glyph glyph = glyphs.get(i);
        Glyph previous = glyphs.get(i - 1);
        double narrower = Math.min(glyph.width(), previous.width());
        return narrower > 0 && previous.right() - glyph.x() > Math.max(narrower * 0.6, line.size() * 0.2);
    }

    private boolean isStacked(int i) {
        return kinds.get(i) != kinds.get(i - 1)
                && glyphs.get(i).x() < glyphs.get(i - 1).right() - 0.3;
    }

    /** A slash through an equals sign, an accent set by hand, or a limit below its sum. */
    private boolean isOverlaid(int i) {
        return i > 0 && overlapsPrevious(i) && !(isScript(i) && isScript(i - 1) && isStacked(i));
    }

    /** The 2 of x^(n^2), or two small numbers above one another that belong to no letter. */
    private boolean isMisplacedScript(int i) {
        if (i == 0 || !isScript(i) || !isScript(i - 1)) {
            return false;
        }
        if (kinds.get(i) == kinds.get(i - 1)) {
            return Math.abs(glyphs.get(i).y() - glyphs.get(i - 1).y()) > line.size() * 0.09;
        }
        int base = i;
        while (base >= 0 && isScript(base) && i - base < 60) {
            base--;
        }
        return base < 0 || !Character.isLetter(glyphs.get(base).text().codePointAt(0));
    }

    /** Beside a tall bracket, the rows of a matrix would pass for scripts. */
    private boolean isBracketAroundRows(int i) {
        String text = glyphs.get(i).text();
        if (Character.isLetterOrDigit(text.charAt(0))) {
            return false;
        }
        boolean opensScript = i + 1 < glyphs.size() && isScript(i + 1) && !isScript(i) && !")]}".contains(text);
        return ONLY_IN_EQUATIONS.matcher(text).matches()
                || (opensScript
                        && LARGE_SIGN.matcher(text).matches()
                        && glyphs.get(i).size() > glyphs.get(i + 1).size() * 1.6);
    }
}
