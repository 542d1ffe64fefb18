package dev.spectable.core.read.pdf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.*;

/** Runs the content of a page, or of a form on it, onto a canvas. */
final class Painter {
    private static final int MAX_SAVED = 1_000;

    private final PdfFile file;
    private final Canvas canvas;
    private final COSDictionary resources;
    private final int depth;
    private final Deque<Pen> saved = new ArrayDeque<>();
    private final Typesetter text = new Typesetter();
    private final Outline outline;
    private Pen pen;
    private int markedDepth;
    private int hiddenFrom = Integer.MAX_VALUE;

    Painter(PdfFile file, Canvas canvas, COSDictionary resources, Pen pen, int depth) {
        this.file = file;
        this.canvas = canvas;
        this.resources = resources;
        this.pen = pen;
        this.depth = depth;
        this.outline = new Outline(file.name());
    }

    void run(byte[] content) throws IOException {
        ContentLexer in = new ContentLexer(content);
        for (String operator = in.next(); !operator.isEmpty(); operator = in.next()) {
            switch (operator.charAt(0)) {
                case 'T', '\'', '"' -> text(operator, in);
                case 'm', 'l', 'v', 'y', 'h', 'W', 'n', 'f', 'F' -> path(operator, in);
                default -> other(operator, in);
            }
        }
    }

    private boolean isHidden() {
        return markedDepth >= hiddenFrom;
    }

    private void text(String operator, ContentLexer in) throws IOException {
        switch (operator) {
            case "Tj", "TJ" -> text.show(in, 0, pen, canvas, isHidden());
            case "Td" -> text.nextLine(in.number(0), in.number(1));
            case "TD" -> {
                pen.leading = -in.number(1);
                text.nextLine(in.number(0), in.number(1));
            }
            case "Tm" -> text.startAt(in.transform());
            case "T*" -> text.nextLine(0, -pen.leading);
            case "'", "\"" -> {
                if (in.count() == 3) {
                    pen.wordSpacing = in.number(0);
                    pen.letterSpacing = in.number(1);
                }
                text.nextLine(0, -pen.leading);
                text.show(in, Math.max(0, in.count() - 1), pen, canvas, isHidden());
            }
            case "Tf" -> {
                pen.typeface = file.typeface(resources, in.name(0));
                pen.fontSize = in.number(1);
            }
            case "Tc" -> pen.letterSpacing = in.number(0);
            case "Tw" -> pen.wordSpacing = in.number(0);
            case "Tz" -> pen.stretch = in.number(0) / 100;
            case "TL" -> pen.leading = in.number(0);
            case "Ts" -> pen.rise = in.number(0);
            case "Tr" -> pen.textMode = (int) in.number(0);
            default -> {}
        }
    }

    private void path(String operator, ContentLexer in) {
        switch (operator) {
            case "m" -> outline.moveTo(pen.transform, in.number(0), in.number(1));
            case "l" -> outline.lineTo(pen.transform, in.number(0), in.number(1));
            case "c" -> outline.curveTo(pen.transform, in.number(4), in.number(5));
            case "v", "y" -> outline.curveTo(pen.transform, in.number(2), in.number(3));
            case "re" -> outline.rectangle(pen.transform, in.number(0), in.number(1), in.number(2), in.number(3));
            case "h" -> outline.close();
            case "W", "W*" -> outline.useAsClip();
            case "n" -> outline.end(pen);
            case "f", "F", "f*" -> paint(true, false);
            case "S" -> paint(false, true);
            case "B", "B*" -> paint(true, true);
            case "s", "b", "b*" -> {
                outline.close();
                paint(!operator.equals("s"), true);
            }
            default -> {}
        }
    }

    private void paint(boolean filled, boolean stroked) {
        if (filled && !isHidden()) {
            outline.fill(canvas, pen);
        }
        if (stroked && !isHidden()) {
            outline.stroke(canvas, pen);
        }
        outline.end(pen);
    }

    private void other(String operator, ContentLexer in) throws IOException {
        switch (operator) {
            case "q" -> {
                if (saved.size() == MAX_SAVED) {
                    saved.removeLast();
                }
                saved.push(pen.copy());
            }
            case "Q" -> pen = saved.isEmpty() ? pen : saved.pop();
            case "cm" -> pen.transform = in.transform().then(pen.transform);
            case "BT" -> text.startAt(Transform.IDENTITY);
            case "g", "rg", "k" -> pen.fill = Pen.colour(in);
            case "G", "RG", "K" -> pen.stroke = Pen.colour(in);
            case "cs" -> {
                pen.fillIsInk = isInk(in.name(0));
                pen.fill = 0;
            }
            case "CS" -> {
                pen.strokeIsInk = isInk(in.name(0));
                pen.stroke = 0;
            }
            case "sc", "scn" -> pen.fill = pen.fillIsInk ? Pen.UNKNOWN_COLOUR : Pen.colour(in);
            case "SC", "SCN" -> pen.stroke = pen.strokeIsInk ? Pen.UNKNOWN_COLOUR : Pen.colour(in);
            case "gs" -> setTransparency(resource("ExtGState", in.name(0)));
            case "BMC", "BDC" -> {
                markedDepth++;
                if (in.name(0).equals("OC") && file.isSwitchedOff(resource("Properties", in.name(1)))) {
                    hiddenFrom = Math.min(hiddenFrom, markedDepth);
                }
            }
            case "EMC" -> hiddenFrom = --markedDepth < hiddenFrom ? Integer.MAX_VALUE : hiddenFrom;
            case "ID" -> picture();
            case "sh" -> canvas.mark(pen.clip, Mark.DRAWING, Pen.UNKNOWN_COLOUR, pen.clip);
            case "Do" -> object(resource("XObject", in.name(0)));
            default -> path(operator, in);
        }
    }

    private COSDictionary resource(String kind, String name) {
        return Streams.child(Streams.child(resources, kind), name);
    }

    /** Whether the numbers of a colour space are something other than grey, RGB or CMYK. */
    private boolean isInk(String space) {
        List<COSBase> definition =
                Streams.itemsOf(Streams.child(resources, "ColorSpace").getDictionaryObject(space));
        String family = !definition.isEmpty() && definition.get(0) instanceof COSName name ? name.getName() : space;
        return !Set.of("DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased")
                .contains(family);
    }

    private void setTransparency(COSDictionary state) {
        pen.fillOpacity = state.getFloat(COSName.CA_NS, (float) pen.fillOpacity);
        pen.strokeOpacity = state.getFloat(COSName.CA, (float) pen.strokeOpacity);
        pen.blends |= state.getDictionaryObject(COSName.SMASK) instanceof COSDictionary
                || !state.getNameAsString(COSName.BM, "Normal").equals("Normal");
    }

    private void picture() {
        if (!isHidden()) {
            canvas.mark(pen.transform.bounds(0, 0, 1, 1), Mark.PICTURE, Pen.UNKNOWN_COLOUR, pen.clip);
        }
    }

    private void object(COSDictionary object) throws IOException {
        if (isHidden() || file.isSwitchedOff(Streams.child(object, "OC"))) {
            return;
        }
        if (!COSName.FORM.equals(object.getCOSName(COSName.SUBTYPE))) {
            picture();
            return;
        }
        PdfLimits.FORMS.check(depth + 1L, file.name());
        canvas.nextOrder();
        Pen inner = pen.copy();
        inner.blends |= pen.fillOpacity < 1;
        double[] m = Streams.numbersOf(object.getDictionaryObject(COSName.MATRIX));
        if (m.length == 6) {
            inner.transform = new Transform(m[0], m[1], m[2], m[3], m[4], m[5]).then(pen.transform);
        }
        double[] box = Streams.numbersOf(object.getDictionaryObject(COSName.BBOX));
        if (box.length == 4) {
            inner.clip = pen.clip.within(inner.transform.bounds(box[0], box[1], box[2], box[3]));
        }
        COSDictionary own = object.containsKey(COSName.RESOURCES) ? Streams.child(object, "Resources") : resources;
        new Painter(file, canvas, own, inner, depth + 1).run(file.content(object));
    }
}
