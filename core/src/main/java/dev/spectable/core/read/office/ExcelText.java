package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A shared or inline string, without its phonetic guide. */
record ExcelText(List<Piece> pieces) {
    /** Text without a font of its own takes the cell's. */
    record Piece(String text, @Nullable ExcelFont font) {}

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    static ExcelText of(String stored) {
        return new ExcelText(List.of(new Piece(unescaped(stored), null)));
    }

    static ExcelText read(Xml xml, SymbolFonts fonts) {
        List<Piece> pieces = new ArrayList<>();
        xml.forEachChild(name -> {
            if (name.equals("t")) {
                add(pieces, new Piece(unescaped(xml.text()), null));
            } else if (name.equals("r")) {
                @Nullable ExcelFont[] font = {null};
                xml.forEachChild(part -> {
                    if (part.equals("rPr")) {
                        font[0] = ExcelFont.read(xml, fonts);
                    } else if (part.equals("t")) {
                        add(pieces, new Piece(unescaped(xml.text()), font[0]));
                    }
                });
            }
        });
        return new ExcelText(List.copyOf(pieces));
    }

    Cell cell(ExcelFont cellFont, Place place) {
        List<Span> spans = new ArrayList<>();
        StringBuilder whole = new StringBuilder();
        boolean isBold = true;
        for (Piece piece : pieces) {
            ExcelFont font = piece.font() == null ? cellFont : piece.font();
            spans.add(font.print(piece.text()));
            Xml.appendBounded(whole, spans.get(spans.size() - 1).text());
            isBold &= font.isBold();
        }
        boolean isPlain = spans.stream().allMatch(span -> span.kind() == Span.Kind.TEXT);
        Cell cell = isPlain ? Cell.of(whole.toString(), place) : formatted(spans, place);
        return isBold && !cell.isBlank() ? cell.inHeadingStyle() : cell;
    }

    private static Cell formatted(List<Span> spans, Place place) {
        CellBuilder cell = new CellBuilder();
        for (Span span : spans) {
            String[] lines = span.text().split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    cell.breakLine(Line.Start.NEWLINE);
                }
                cell.add(Span.of(span.kind(), lines[i]));
            }
        }
        return cell.build(place);
    }

    /** More pieces than this make a cell that is too long in any case. */
    private static void add(List<Piece> pieces, Piece piece) {
        if (!piece.text().isEmpty() && pieces.size() <= Limit.CELL_LENGTH.max()) {
            pieces.add(piece);
        }
    }

    /** Each {@code _xHHHH_} is one character, and is undone once: {@code _x005F_} is how an underscore escapes. */
    private static String unescaped(String stored) {
        String text = !stored.contains("_x")
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
}
