package dev.spectable.core.read.math;

import dev.spectable.core.read.math.MtefRecord.Array;
import dev.spectable.core.read.math.MtefRecord.Glyph;
import dev.spectable.core.read.math.MtefRecord.Pile;
import dev.spectable.core.read.math.MtefRecord.Slot;
import dev.spectable.core.read.math.MtefRecord.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits MTEF into records: version 3, which Equation Editor writes, and version 5, which MathType writes. */
final class MtefParser {
    private static final int END = 0;
    private static final int LINE = 1;
    private static final int CHAR = 2;
    private static final int TEMPLATE = 3;
    private static final int PILE = 4;
    private static final int MATRIX = 5;
    private static final int EMBELLISHMENT = 6;
    private static final int RULER = 7;
    private static final int FONT = 8;
    private static final int SIZE = 9;
    private static final int LAST_NAMED_SIZE = 14;
    private static final int COLOR = 15;
    private static final int COLOR_DEFINITION = 16;
    private static final int FONT_DEFINITION = 17;
    private static final int PREFERENCES = 18;
    private static final int ENCODING_DEFINITION = 19;
    private static final int FIRST_WITH_LENGTH = 100;

    private static final int IS_EMPTY = 0x01;
    private static final int HAS_RULER = 0x02;
    private static final int HAS_SPACING = 0x04;
    private static final int IS_NUDGED = 0x08;
    private static final int HAS_BYTE_IN_FONT = 0x04;
    private static final int HAS_WORD_IN_FONT = 0x10;
    private static final int HAS_NO_CODE = 0x20;

    /** Three points. A character that is moved further up or down could pass for a script. */
    private static final int MAX_NUDGE = 96;

    private final Bytes in;
    private final boolean old;

    /** Equation Editor writes the number of an embellishment in two bytes. */
    private final boolean wideMarks;

    private final Map<Integer, String> fontOfTypeface = new HashMap<>();
    private int depth;
    private int records;

    private MtefParser(Bytes in, boolean old, boolean wideMarks) {
        this.in = in;
        this.wideMarks = wideMarks;
        this.old = old;
    }

    /** The one line or pile that is the equation. Anything after it shows that the records were misread. */
    static MtefRecord parse(byte[] mtef) {
        Bytes in = new Bytes(mtef);
        int version = in.u8();
        if (version != 3 && version != 5) {
            throw new NotUnderstood("an equation object in version " + version + " of MathType's format");
        }
        in.skip(1);
        boolean fromEquationEditor = in.u8() == 1;
        in.skip(2);
        if (version == 5) {
            in.string();
            in.skip(1);
        }
        List<MtefRecord> records = new MtefParser(in, version == 3, version == 3 && fromEquationEditor).list();
        while (in.remaining() > 0 && in.peek() == 0) {
            in.skip(1);
        }
        if (records.size() > 1 || in.remaining() > 0) {
            throw Bytes.damaged();
        }
        return records.isEmpty() ? new Slot(List.of()) : records.get(0);
    }

    private List<MtefRecord> list() {
        NotUnderstood.checkNesting(++depth / 2);
        List<MtefRecord> list = new ArrayList<>();
        for (int tag = in.u8(); tag != END; tag = in.u8()) {
            int type = type(tag);
            if (type >= LINE && type <= MATRIX) {
                NotUnderstood.checkLength(++records);
                list.add(record(type, options(tag)));
            } else {
                skipSetting(type);
            }
        }
        depth--;
        return list;
    }

    private int type(int tag) {
        return old ? tag & 0x0F : tag;
    }

    private int options(int tag) {
        return old ? tag >> 4 : in.u8();
    }

    private MtefRecord record(int type, int options) {
        int rise = nudge(options);
        if (Math.abs(rise) > MAX_NUDGE && type == CHAR) {
            throw NotUnderstood.with("a character that was moved off its line");
        }
        return switch (type) {
            case LINE -> line(options);
            case CHAR -> character(options);
            case TEMPLATE -> template();
            case PILE -> {
                in.skip(2);
                skipRuler(options);
                yield new Pile(list());
            }
            default -> matrix();
        };
    }

    /** How far a record was moved up or down, in 32nds of a point. */
    private int nudge(int options) {
        if ((options & IS_NUDGED) == 0) {
            return 0;
        }
        int across = in.u8() - 128;
        int down = in.u8() - 128;
        if (across != 0 || down != 0) {
            return down;
        }
        in.skip(2);
        return (short) in.u16();
    }

    private Slot line(int options) {
        in.skip((options & HAS_SPACING) == 0 ? 0 : 2);
        skipRuler(options);
        return new Slot((options & IS_EMPTY) == 0 ? list() : List.of());
    }

    private Glyph character(int options) {
        int typeface = in.peek() == 0xFF && !old ? wide() - 0x8000 : in.u8() - 128;
        if (!old && (options & HAS_NO_CODE) != 0) {
            throw NotUnderstood.with("a character that is known only by its place in a font");
        }
        int code = in.u16();
        if (!old) {
            in.skip(((options & HAS_BYTE_IN_FONT) == 0 ? 0 : 1) + ((options & HAS_WORD_IN_FONT) == 0 ? 0 : 2));
        }
        boolean embellished = (options & (old ? 0x02 : 0x01)) != 0;
        return new Glyph(typeface, fontOfTypeface.getOrDefault(typeface, ""), code, embellished ? marks() : List.of());
    }

    private List<Integer> marks() {
        List<Integer> marks = new ArrayList<>();
        for (int tag = in.u8(); tag != END; tag = in.u8()) {
            if (type(tag) == EMBELLISHMENT) {
                nudge(options(tag));
                marks.add(wideMarks ? in.u16() : in.u8());
                NotUnderstood.checkNesting(marks.size());
            } else {
                skipSetting(type(tag));
            }
        }
        return marks;
    }

    private Template template() {
        int selector = in.u8();
        int variation = in.u8();
        if (!old && (variation & 0x80) != 0) {
            variation = (variation & 0x7F) | (in.u8() << 8);
        }
        in.skip(1);
        return old
                ? MtefTemplates.fromVersion3(selector, variation, list())
                : new Template(selector, variation, list());
    }

    private Array matrix() {
        in.skip(3);
        int rows = in.u8();
        int columns = in.u8();
        // Two bits for each line that could be drawn between or around the rows, and then the columns
        in.skip((rows + 4) / 4 + (columns + 4) / 4L);
        return new Array(rows, columns, list());
    }

    private void skipSetting(int type) {
        if (type > SIZE && type <= LAST_NAMED_SIZE) {
            return;
        } else if (type >= FIRST_WITH_LENGTH) {
            in.skip(unsigned());
            return;
        } else if (old && type == COLOR) {
            throw Bytes.damaged();
        }
        switch (type) {
            case RULER -> in.skip(3L * in.u8());
            case FONT -> font();
            case SIZE -> {
                int form = in.u8();
                in.skip(form == 101 ? 2 : form == 100 ? 3 : 1);
            }
            case COLOR -> unsigned();
            case COLOR_DEFINITION -> skipColor(in.u8());
            case FONT_DEFINITION -> {
                unsigned();
                in.string();
            }
            case PREFERENCES -> skipPreferences();
            case ENCODING_DEFINITION -> in.string();
            default -> throw Bytes.damaged();
        }
    }

    /** Typefaces below zero are fonts that the equation names itself. */
    private void font() {
        if (old) {
            int typeface = 128 - in.u8();
            in.skip(1);
            fontOfTypeface.put(-Math.abs(typeface), in.string());
        } else {
            unsigned();
            in.skip(1);
        }
    }

    private void skipRuler(int options) {
        if ((options & HAS_RULER) != 0) {
            // Some writers leave out the ruler's own tag.
            in.skip(in.peek() == RULER ? 1 : 0);
            skipSetting(RULER);
        }
    }

    private void skipColor(int options) {
        boolean hasFourInks = (options & 0x01) != 0;
        boolean isNamed = (options & 0x04) != 0;
        in.skip(hasFourInks ? 8 : 6);
        if (isNamed) {
            in.string();
        }
    }

    private void skipPreferences() {
        in.skip(1);
        skipDimensions();
        skipDimensions();
        for (int styles = in.u8(); styles > 0; styles--) {
            in.skip(unsigned() == 0 ? 0 : 1);
        }
    }

    /** Each dimension is a run of half bytes that ends with 15. */
    private void skipDimensions() {
        for (int left = in.u8(); left > 0; ) {
            int pair = in.u8();
            left -= (pair >> 4 == 0x0F ? 1 : 0) + ((pair & 0x0F) == 0x0F ? 1 : 0);
        }
    }

    private int unsigned() {
        return in.peek() == 0xFF ? wide() : in.u8();
    }

    private int wide() {
        in.skip(1);
        return in.u16();
    }
}
