package dev.spectable.core.read.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Draws an A4 PDF for a test. Positions are from the top left, and text is 10-point Courier, 6 points to a letter. */
final class Drawing {
    static final double LEFT = 72;
    static final double COLUMN = 100;
    static final double ROW = 16;

    private final List<StringBuilder> pages = new ArrayList<>(List.of(new StringBuilder()));
    private Change change = document -> {};

    interface Change {
        void apply(PDDocument document) throws IOException;
    }

    Drawing page() {
        pages.add(new StringBuilder());
        return this;
    }

    /** Operators as they are, with the PDF's own coordinates. */
    Drawing raw(String operators) {
        pages.get(pages.size() - 1).append(operators).append('\n');
        return this;
    }

    Drawing text(double x, double y, String text) {
        return text(x, y, "Courier", 10, text);
    }

    /** The font is Courier, Courier-Bold, Symbol or Unmapped. */
    Drawing text(double x, double y, String font, double size, String text) {
        return raw("BT /" + font + " " + size + " Tf " + x + " " + (842 - y) + " Td ("
                + text.replaceAll("[()\\\\]", "\\\\$0") + ") Tj ET");
    }

    Drawing line(double x1, double y1, double x2, double y2) {
        return raw(x1 + " " + (842 - y1) + " m " + x2 + " " + (842 - y2) + " l S");
    }

    Drawing fill(double x, double y, double width, double height) {
        return raw(x + " " + (842 - y - height) + " " + width + " " + height + " re f");
    }

    /** A ruled table. Bars part cells and newlines their lines; {@code <} and {@code ^} continue a merged cell. */
    Drawing table(double top, String... rows) {
        double y = top;
        double right = LEFT;
        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            double height = 4
                    + 12
                            * Arrays.stream(cells)
                                    .mapToLong(cell -> Math.max(1, cell.lines().count()))
                                    .max()
                                    .orElseThrow();
            for (int i = 0; i < cells.length; i++) {
                cell(LEFT + i * COLUMN, y, height, cells[i]);
            }
            right = LEFT + cells.length * COLUMN;
            line(right, y, right, y + height);
            y += height;
        }
        return line(LEFT, y, right, y);
    }

    /** Text in columns with no lines. */
    Drawing aligned(double top, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|", -1);
            for (int i = 0; i < cells.length; i++) {
                text(LEFT + i * COLUMN, top + 12 * (row + 1), cells[i]);
            }
        }
        return this;
    }

    Drawing changed(Change last) {
        change = last;
        return this;
    }

    byte[] bytes() {
        try (PDDocument document = new PDDocument()) {
            COSDictionary resources = resources();
            for (StringBuilder content : pages) {
                PDPage page = new PDPage(new PDRectangle(595, 842));
                page.getCOSObject().setItem(COSName.RESOURCES, resources);
                page.getCOSObject().setItem(COSName.CONTENTS, stream(content.toString()));
                document.addPage(page);
            }
            change.apply(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TableFile file() {
        return file(bytes());
    }

    static TableFile file(byte[] bytes) {
        return new TableFile(new SourceFile("t.pdf", bytes, ""));
    }

    static COSStream stream(String content) throws IOException {
        COSStream stream = new COSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(ISO_8859_1));
        }
        return stream;
    }

    /** Every warning about a table, one to a line. */
    String doubtsAbout(String caption) {
        return file().read(caption).doubts().stream().map(Doubt::message).collect(Collectors.joining("\n"));
    }

    /** The rows in the notation of {@link #table}. */
    static List<String> rows(Grid grid) {
        return grid.rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> switch (cell.merge()) {
                            case LEFT -> "<";
                            case ABOVE -> "^";
                            case NONE -> cell.text();
                        })
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private void cell(double x, double y, double height, String text) {
        if (!text.equals("<")) {
            line(x, y, x, y + height);
        }
        if (!text.equals("^")) {
            line(x, y, x + COLUMN, y);
        }
        List<String> lines =
                text.equals("<") || text.equals("^") ? List.of() : text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            text(x + 5, y + 12 * (i + 1), lines.get(i));
        }
    }

    private static COSDictionary resources() {
        COSDictionary fonts = new COSDictionary();
        for (String name : List.of("Courier", "Courier-Bold", "Symbol", "Unmapped")) {
            COSDictionary font = new COSDictionary();
            font.setName(COSName.SUBTYPE, name.equals("Unmapped") ? "Type3" : "Type1");
            font.setName(COSName.BASE_FONT, name);
            fonts.setItem(name, font);
        }
        COSDictionary resources = new COSDictionary();
        resources.setItem(COSName.FONT, fonts);
        return resources;
    }
}
