package dev.spectable.core.read.math;

import dev.spectable.core.read.math.MtefRecord.Template;
import java.util.List;

/** The numbers of MTEF's templates in version 5, and what those of version 3 come to. */
final class MtefTemplates {
    static final int LAST_FENCE = 7;
    static final int INTERVAL = 9;
    static final int ROOT = 10;
    static final int FRACTION = 11;
    static final int UNDERBAR = 12;
    static final int OVERBAR = 13;
    static final int INTEGRAL = 15;
    static final int SUM = 16;
    static final int PRODUCT = 17;
    static final int COPRODUCT = 18;
    static final int UNION = 19;
    static final int INTERSECTION = 20;
    static final int LIMIT = 23;
    static final int BRACE = 24;
    static final int SUBSCRIPT = 27;
    static final int SUPERSCRIPT = 28;
    static final int BOTH_SCRIPTS = 29;
    static final int VECTOR = 31;
    static final int TILDE = 32;
    static final int HAT = 33;

    static final int HAS_LEFT = 0x01;
    static final int HAS_RIGHT = 0x02;
    static final int IS_SLASHED = 0x02;
    static final int IS_ON_BASELINE = 0x04;
    static final int PRECEDES = 0x01;
    static final int IS_ON_TOP = 0x01;

    private MtefTemplates() {}

    static Template fromVersion3(int selector, int variation, List<MtefRecord> parts) {
        if (selector <= LAST_FENCE && variation <= HAS_RIGHT) {
            return new Template(selector, variation == 0 ? HAS_LEFT | HAS_RIGHT : variation, parts);
        }
        return switch (selector) {
            case 8 -> new Template(INTERVAL, 0x22, parts);
            case 9 -> new Template(INTERVAL, 0x33, parts);
            case 10 -> new Template(INTERVAL, 0x23, parts);
            case 11 -> new Template(INTERVAL, 0x12, parts);
            case 12 -> new Template(INTERVAL, 0x30, parts);
            case 13 -> new Template(ROOT, variation, parts);
            case 14 -> new Template(FRACTION, 0, parts);
            case 15 -> new Template(BOTH_SCRIPTS, 0, parts);
            case 16 -> new Template(UNDERBAR, variation, parts);
            case 17 -> new Template(OVERBAR, variation, parts);
            case 21 -> new Template(INTEGRAL, variation <= 2 ? 1 : 0, parts);
            case 27 -> new Template(BRACE, IS_ON_TOP, parts);
            case 28 -> new Template(BRACE, 0, parts);
            case 29, 30 -> new Template(SUM, 0, parts);
            case 31, 32 -> new Template(PRODUCT, 0, parts);
            case 33, 34 -> new Template(COPRODUCT, 0, parts);
            case 35, 36 -> new Template(UNION, 0, parts);
            case 37, 38 -> new Template(INTERSECTION, 0, parts);
            case 39 -> new Template(LIMIT, 0, parts);
            case 41 -> new Template(FRACTION, variation == 1 ? IS_SLASHED | IS_ON_BASELINE : IS_SLASHED, parts);
            case 44 -> new Template(BOTH_SCRIPTS, PRECEDES, parts);
            default -> throw NotUnderstood.unknown("template", selector + "." + variation);
        };
    }
}
