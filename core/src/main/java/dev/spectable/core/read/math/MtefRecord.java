package dev.spectable.core.read.math;

import java.util.List;

/** The records of MTEF, MathType's format, that print something. Versions 3 and 5 both come to these. */
sealed interface MtefRecord {
    /** A line of characters and templates; an empty slot is a line with none. */
    record Slot(List<MtefRecord> items) implements MtefRecord {}

    /**
     * One character.
     *
     * @param font the font's name where the character has one of its own, else empty
     * @param marks its embellishments, such as a prime or a bar
     */
    record Glyph(int typeface, String font, int code, List<Integer> marks) implements MtefRecord {}

    /** A structure with slots. Its selector and variation are numbered as in version 5. */
    record Template(int selector, int variation, List<MtefRecord> parts) implements MtefRecord {}

    record Pile(List<MtefRecord> lines) implements MtefRecord {}

    /** Its cells are in the order of reading. */
    record Array(int rows, int columns, List<MtefRecord> cells) implements MtefRecord {}
}
