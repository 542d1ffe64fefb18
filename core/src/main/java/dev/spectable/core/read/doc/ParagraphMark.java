package dev.spectable.core.read.doc;

/** What the mark that ends a paragraph of a .doc says about it. Only these marks show where tables are. */
final class ParagraphMark {
    private static final int IN_TABLE = 0x2416;
    private static final int ENDS_ROW = 0x2417;
    private static final int ENDS_INNER_CELL = 0x244B;
    private static final int ENDS_INNER_ROW = 0x244C;
    private static final int LIST_LEVEL = 0x260A;
    private static final int OUTLINE_LEVEL = 0x2640;
    private static final int OLD_SHADING = 0x442D;
    private static final int LIST = 0x460B;
    private static final int DEPTH = 0x6649;
    private static final int MORE_DEPTH = 0x664A;
    private static final int SHADING = 0xC64D;
    private static final int BODY_TEXT_LEVEL = 9;

    /** In how many tables the paragraph stands. */
    int depth;

    boolean endsRow;
    boolean endsInnerCell;
    boolean isHeading;
    boolean isShaded;
    int list;
    int listLevel;

    void apply(Property property) {
        switch (property.code()) {
            case IN_TABLE -> depth = property.isOn() ? Math.max(1, depth) : 0;
            case DEPTH -> depth = property.s32(0);
            case MORE_DEPTH -> depth += property.s32(0);
            case ENDS_ROW, ENDS_INNER_ROW -> endsRow |= property.isOn();
            case ENDS_INNER_CELL -> endsInnerCell = property.isOn();
            case LIST -> list = Math.abs(property.s16(0));
            case LIST_LEVEL -> listLevel = property.u8(0);
            case OUTLINE_LEVEL -> isHeading = property.u8(0) < BODY_TEXT_LEVEL;
            case OLD_SHADING -> isShaded = property.isOldShading(0);
            case SHADING -> isShaded = property.isShading(0);
            default -> {}
        }
    }

    /** What a paragraph takes over from its style, which cannot put it in a table. */
    ParagraphMark inherited() {
        ParagraphMark mark = new ParagraphMark();
        mark.isHeading = isHeading;
        mark.isShaded = isShaded;
        mark.list = list;
        mark.listLevel = listLevel;
        return mark;
    }
}
