package dev.spectable.core.read.doc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One formatting instruction of a .doc, which [MS-DOC] calls a Prl. POI finds the lists of them, but knows too few of
 * those that tables have had since Word 2000. Bytes past the end of an operand read as 0.
 */
@SuppressWarnings("ArrayRecordComponent") // A view of POI's bytes, which is never compared.
record Property(int code, byte[] bytes, int start, int length) {
    static final int DEFINE_TABLE = 0xD608;
    static final int OLD_WHITE = 8;

    /** The length of an operand by the top three bits of its code; -1 where the operand states it. */
    private static final int[] LENGTHS = {1, 1, 2, 4, 2, 2, -1, 3};

    private static final int NO_PATTERN = 0xFFFF;

    static List<Property> list(byte @Nullable [] bytes, int from) {
        List<Property> properties = new ArrayList<>();
        for (int at = from; bytes != null && at + 2 < bytes.length; ) {
            Property rest = new Property(0, bytes, at, bytes.length - at);
            int code = rest.u16(0);
            int fixed = LENGTHS[code >> 13];
            int prefix = code == DEFINE_TABLE ? 2 : fixed < 0 ? 1 : 0;
            int length = code == DEFINE_TABLE ? Math.max(0, rest.u16(2) - 1) : fixed < 0 ? rest.u8(2) : fixed;
            int start = at + 2 + prefix;
            properties.add(new Property(code, bytes, start, Math.min(length, bytes.length - start)));
            at = start + length;
        }
        return properties;
    }

    int u8(int at) {
        return at < length ? Byte.toUnsignedInt(bytes[start + at]) : 0;
    }

    int u16(int at) {
        return u8(at) | u8(at + 1) << 8;
    }

    int s16(int at) {
        return (short) u16(at);
    }

    int s32(int at) {
        return u16(at) | u16(at + 2) << 16;
    }

    boolean isOn() {
        return u8(0) != 0;
    }

    boolean isWhite(int colour) {
        return s32(colour) == 0x00FF_FFFF;
    }

    /** Whether ten bytes of shading put a colour behind the text. */
    boolean isShading(int at) {
        boolean hasFill = u8(at + 7) == 0 && !isWhite(at + 4);
        return at + 10 <= length && u16(at + 8) != NO_PATTERN && (hasFill || u16(at + 8) != 0);
    }

    /** The same for the two bytes of Word 97, in which colour 0 is automatic. */
    boolean isOldShading(int at) {
        int fill = u16(at) >> 5 & 0x1F;
        return u16(at) != NO_PATTERN && ((fill != 0 && fill != OLD_WHITE) || u16(at) >> 10 != 0);
    }
}
