package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Span;
import java.io.IOException;
import java.util.regex.Pattern;

/** Follows a page's text operators, and puts each glyph in its place. */
final class Typesetter {
    private static final Span SLANTED = Span.unreadable("text at an angle");
    private static final Span STRETCHED = Span.unreadable(Mark.DRAWING);
    private static final Pattern BRACKET = Pattern.compile("[()\\[\\]{}|]");

    private Transform line = Transform.IDENTITY;
    private double advance;

    void startAt(Transform start) {
        line = start;
        advance = 0;
    }

    void nextLine(double x, double y) {
        startAt(line.startingAt(x, y));
    }

    /** Shows strings, moved apart by the numbers between them. */
    void show(ContentLexer operands, int from, Pen pen, Canvas canvas, boolean hidden) throws IOException {
        Typeface typeface = pen.typeface;
        if (typeface == null) {
            throw new IOException("text has no font");
        }
        Transform onPage = line.then(pen.transform);
        for (int i = from; i < operands.count(); i++) {
            byte[] string = operands.string(i);
            if (string == null) {
                advance -= operands.number(i) / 1000 * pen.fontSize * pen.stretch;
                continue;
            }
            int at = 0;
            while (at < string.length) {
                int length = typeface.codes().length(string, at);
                int code = code(string, at, length);
                Typeface.Letter letter = typeface.letter(code, length);
                int order = canvas.nextOrder();
                if (!hidden) {
                    paint(letter, typeface, onPage, pen, canvas, order);
                }
                double spacing = pen.letterSpacing + (code == ' ' && length == 1 ? pen.wordSpacing : 0);
                advance += (letter.width() * pen.fontSize + spacing) * pen.stretch;
                at += length;
            }
        }
    }

    static int code(byte[] string, int at, int length) {
        int code = 0;
        for (int i = at; i < at + length; i++) {
            code = (code << 8) | (string[i] & 0xFF);
        }
        return code;
    }

    private void paint(Typeface.Letter letter, Typeface typeface, Transform onPage, Pen pen, Canvas canvas, int order) {
        int mode = pen.textMode & 3;
        boolean filled = mode % 2 == 0 && pen.fillOpacity > 0;
        boolean stroked = (mode == 1 || mode == 2) && pen.strokeOpacity > 0;
        double alongX = onPage.a() * pen.fontSize * pen.stretch;
        double alongY = onPage.b() * pen.fontSize * pen.stretch;
        double along = Math.sqrt(alongX * alongX + alongY * alongY);
        double area = Math.abs((alongX * onPage.d() - alongY * onPage.c()) * pen.fontSize);
        double size = area / along * typeface.codes().em();
        if (!(filled || stroked) || !(size >= 1.5 && size < 10_000)) {
            return;
        }
        boolean level = Math.abs(alongX) >= Math.abs(alongY);
        int direction = level ? (alongX > 0 ? 0 : 2) : (alongY > 0 ? 1 : 3);
        Span span = letter.span();
        boolean isSlanted = Math.min(Math.abs(alongX), Math.abs(alongY)) > along * 0.05;
        boolean isFaint = Pen.isPale(filled ? pen.fill : pen.stroke) || pen.fillOpacity < 1 || pen.blends;
        // Large text that is either is a watermark.
        if ((isSlanted && size > 24) || (isFaint && size > 36)) {
            return;
        }
        if (isSlanted) {
            span = SLANTED;
        } else if (area > 1.6 * along * along && BRACKET.matcher(span.text()).matches()) {
            span = STRETCHED;
        }
        // Tight or wide letter spacing belongs to the letter; a wider one parts columns.
        double spacing = pen.letterSpacing / pen.fontSize;
        double width = (letter.width() + (Math.abs(spacing) < 0.12 ? spacing : 0)) * along;
        canvas.glyph(
                new Glyph(
                        span,
                        onPage.x(advance, pen.rise),
                        onPage.y(advance, pen.rise),
                        Math.max(0, width),
                        size,
                        direction,
                        typeface.isBold() || (filled && stroked),
                        order),
                stroked && (!filled || pen.stroke != pen.fill) ? Pen.UNKNOWN_COLOUR : pen.fill,
                pen.clip);
    }
}
