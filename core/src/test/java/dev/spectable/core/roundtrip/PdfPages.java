package dev.spectable.core.roundtrip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Draws paragraphs and ruled cells down a run of pages, each with a running head and a number. */
final class PdfPages implements AutoCloseable {
    static final float LINE = 12;
    static final float PADDING = 3;
    private static final float SIZE = 9;
    private static final float MARGIN = 60;
    private static final float COLUMN = 90;
    private static final PDRectangle PAPER = new PDRectangle(595, 420);

    private final PDDocument document = new PDDocument();
    private final PDFont regular = new PDType1Font(FontName.HELVETICA);
    private final PDFont bold = new PDType1Font(FontName.HELVETICA_BOLD);
    private final boolean fillsRules;
    private PDPageContentStream page;
    private float y;

    /** Word draws its rules as thin filled boxes, and most other programs stroke them. */
    PdfPages(boolean fillsRules) throws IOException {
        this.fillsRules = fillsRules;
        page = newPage();
    }

    /** Whether a new page had to be started. */
    boolean need(float height) throws IOException {
        if (y - height >= MARGIN) {
            return false;
        }
        page.close();
        page = newPage();
        return true;
    }

    void advance(float height) {
        y -= height;
    }

    void paragraph(String text, boolean isCaption) throws IOException {
        need(LINE);
        show(text, isCaption ? bold : regular, SIZE, MARGIN, y - SIZE);
        advance(LINE * 3 / 2);
    }

    void cell(Slot slot, int column, float height, boolean isHeading) throws IOException {
        float left = MARGIN + column * COLUMN;
        float width = slot.across() * COLUMN;
        rule(left, y, width, 0);
        rule(left, y - height, width, 0);
        rule(left, y - height, 0, height);
        rule(left + width, y - height, 0, height);
        float x = left + PADDING;
        float base = y - (height - slot.lines().size() * LINE) / 2 - SIZE;
        for (Piece piece : slot.pieces()) {
            if (piece.ink() == Piece.Ink.NEW_LINE) {
                x = left + PADDING;
                base -= LINE;
            }
            x += piece(piece, isHeading || piece.ink() == Piece.Ink.STYLED ? bold : regular, x, base);
        }
    }

    byte[] save() throws IOException {
        page.close();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private PDPageContentStream newPage() throws IOException {
        PDPage added = new PDPage(PAPER);
        document.addPage(added);
        page = new PDPageContentStream(document, added);
        page.setLineWidth(0.5f);
        show("Wheels and springs, second edition", regular, SIZE, MARGIN, PAPER.getHeight() - MARGIN / 2);
        show(String.valueOf(document.getNumberOfPages()), regular, SIZE, PAPER.getWidth() / 2, MARGIN / 2);
        y = PAPER.getHeight() - MARGIN;
        return page;
    }

    private float piece(Piece piece, PDFont font, float x, float base) throws IOException {
        return switch (piece.ink()) {
            case RAISED -> show(piece.text(), font, SIZE * 2 / 3, x, base + SIZE / 3);
            case LOWERED -> show(piece.text(), font, SIZE * 2 / 3, x, base - SIZE / 6);
            case STRUCK -> {
                float width = show(piece.text(), font, SIZE, x, base);
                rule(x, base + SIZE * 0.3f, width, 0);
                yield width;
            }
            case HIDDEN -> {
                page.setRenderingMode(RenderingMode.NEITHER);
                show(piece.text(), font, SIZE, x, base);
                page.setRenderingMode(RenderingMode.FILL);
                yield 0;
            }
            case STRANGE -> {
                // A 7 drawn as an outline, as a font that may not be embedded comes out.
                page.moveTo(x + 1, base + 6);
                page.lineTo(x + 5, base + 6);
                page.curveTo(x + 4, base + 4, x + 3, base + 2, x + 2, base);
                page.fill();
                yield 6;
            }
            default -> show(piece.text(), font, SIZE, x, base);
        };
    }

    private float show(String text, PDFont font, float size, float x, float base) throws IOException {
        page.beginText();
        page.setFont(font, size);
        page.newLineAtOffset(x, base);
        page.showText(text);
        page.endText();
        return font.getStringWidth(text) * size / 1000;
    }

    private void rule(float x, float bottom, float width, float height) throws IOException {
        if (fillsRules) {
            page.addRect(x - 0.25f, bottom - 0.25f, width + 0.5f, height + 0.5f);
            page.fill();
        } else {
            page.moveTo(x, bottom);
            page.lineTo(x + width, bottom + height);
            page.stroke();
        }
    }
}
