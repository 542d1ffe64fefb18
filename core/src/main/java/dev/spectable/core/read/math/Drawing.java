package dev.spectable.core.read.math;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a picture by Equation Editor draws: pieces of text and straight strokes. Coordinates grow to the right and
 * downwards. Any other kind of record spoils the drawing.
 */
final class Drawing {
    private static final int MAX_MARKS = 1_000;
    private static final int TEXT_COLOR = 0x0209;
    private static final int TEXT_ALIGNMENT = 0x012E;
    private static final int CREATE_PEN = 0x02FA;
    private static final int CREATE_FONT = 0x02FB;
    private static final int SELECT = 0x012D;
    private static final int DELETE = 0x01F0;
    private static final int MOVE_TO = 0x0214;
    private static final int LINE_TO = 0x0213;
    private static final int TEXT = 0x0A32;

    /** The background's mode and colour, and the window's origin and extent. */
    private static final Set<Integer> HARMLESS = Set.of(0x0102, 0x0201, 0x020B, 0x020C);

    private static final int LEFT_ON_BASELINE = 24;
    private static final Font NO_FONT = new Font("", 0, false, false);

    /** A font with a width of its own is stretched, as brackets are. */
    record Font(String name, int size, boolean italic, boolean stretched) {}

    record Run(String text, int x, int y, Font font) {}

    record Stroke(int x1, int y1, int x2, int y2) {}

    final List<Run> runs = new ArrayList<>();
    final List<Stroke> strokes = new ArrayList<>();

    /** Pens take places among the fonts, and stand here as no font. */
    private final Map<Integer, Font> objects = new HashMap<>();

    private Font font = NO_FONT;
    private boolean onBaseline;
    private boolean spoilt;
    private int x;
    private int y;

    static NotUnderstood unclear() {
        return new NotUnderstood("a picture");
    }

    static void require(boolean condition) {
        if (!condition) {
            throw unclear();
        }
    }

    boolean isSpoilt() {
        return spoilt;
    }

    void add(int function, Bytes record) {
        if (spoilt) {
            return;
        }
        switch (function) {
            case TEXT_COLOR -> spoilt = record.u32() != 0;
            case TEXT_ALIGNMENT -> onBaseline = record.u16() == LEFT_ON_BASELINE;
            case CREATE_PEN -> {
                spoilt = record.u16() != 0;
                create(NO_FONT);
            }
            case CREATE_FONT -> createFont(record);
            case SELECT -> {
                Font selected = objects.getOrDefault(record.u16(), NO_FONT);
                font = selected.equals(NO_FONT) ? font : selected;
            }
            case DELETE -> objects.remove(record.u16());
            case MOVE_TO, LINE_TO -> {
                int toY = (short) record.u16();
                int toX = (short) record.u16();
                if (function == LINE_TO) {
                    strokes.add(new Stroke(x, y, toX, toY));
                }
                x = toX;
                y = toY;
            }
            case TEXT -> addText(record);
            default -> spoilt = !HARMLESS.contains(function);
        }
        spoilt |= runs.size() + strokes.size() > MAX_MARKS || objects.size() > NotUnderstood.MAX_NESTING;
    }

    private void createFont(Bytes record) {
        int size = -(short) record.u16();
        boolean stretched = record.u16() != 0;
        boolean turned = record.u32() != 0;
        record.skip(2);
        boolean italic = record.u8() != 0;
        boolean underlinedOrStruck = record.u16() != 0;
        record.skip(5);
        spoilt = turned || underlinedOrStruck;
        create(new Font(record.string(), size, italic, stretched));
    }

    private void create(Font object) {
        int place = 0;
        while (objects.containsKey(place)) {
            place++;
        }
        objects.put(place, object);
    }

    private void addText(Bytes record) {
        int atY = (short) record.u16();
        int atX = (short) record.u16();
        int length = record.u16();
        boolean hasOptions = record.u16() != 0;
        String codes = new String(record.take(length), StandardCharsets.ISO_8859_1);
        boolean placesEachCharacter = record.remaining() > 1;
        spoilt = hasOptions || placesEachCharacter || !onBaseline || font.size() <= 0 || length > MAX_MARKS;
        runs.add(new Run(codes, atX, atY, font));
    }
}
