package dev.spectable.core.read.word;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How text is set, as far as one level of formatting says. What a level leaves open is null, or absent from {@code said}.
 *
 * @param position half-points above the baseline
 * @param font the font of ASCII characters if it prints symbols, and else empty; {@code highFont} is that of the others
 * @param unknown formatting whose effect is not known, worded to follow "which holds"
 */
public record RunFormat(
        int said,
        int on,
        @Nullable Integer position,
        @Nullable Integer size,
        @Nullable String font,
        @Nullable String highFont,
        @Nullable String unknown) {
    /** What can be switched on or off. */
    public enum Flag {
        BOLD,
        CAPS,
        STRUCK,
        DOUBLY_STRUCK,
        HIDDEN,
        RAISED,
        LOWERED,
        UNDERLINED,
        WHITE,
        /** Something is filled in behind the text. */
        SHADED,
        /** The paragraph's style is named for a table's headings. */
        HEADING;

        @SuppressWarnings("EnumOrdinal") // The bits are never stored.
        private int bit() {
            return 1 << ordinal();
        }
    }

    public static final RunFormat NONE = new RunFormat(0, 0, null, null, null, null, null);

    public static final String DOTTED = "text with dots above or below it";
    public static final String STACKED = "two lines of text set in one";

    private static final Pattern HEADING_STYLE = Pattern.compile("(?i)TAH|(?:table|cell|column).{0,2}head.*");

    /** A character style switches these off where the paragraph's style has them on. */
    private static final int TOGGLES = Flag.BOLD.bit() | Flag.CAPS.bit() | Flag.STRUCK.bit() | Flag.HIDDEN.bit();

    public boolean is(Flag flag) {
        return (on & flag.bit()) != 0;
    }

    boolean switchesOff(Flag flag) {
        return (said & ~on & flag.bit()) != 0;
    }

    /** Whether text prints just its characters, on the line. */
    public boolean isPlain() {
        int harmless = Flag.BOLD.bit() | Flag.UNDERLINED.bit() | Flag.SHADED.bit() | Flag.HEADING.bit();
        return (on & ~harmless) == 0
                && Objects.requireNonNullElse(position, 0) == 0
                && Objects.requireNonNullElse(font, "").isEmpty()
                && unknown == null;
    }

    public RunFormat with(Flag flag, boolean isOn) {
        int bits = isOn ? on | flag.bit() : on & ~flag.bit();
        return new RunFormat(said | flag.bit(), bits, position, size, font, highFont, unknown);
    }

    public RunFormat inStyleNamed(String name) {
        return HEADING_STYLE.matcher(name).matches() ? with(Flag.HEADING, true) : this;
    }

    public RunFormat withPosition(int halfPoints) {
        return new RunFormat(said, on, halfPoints, size, font, highFont, unknown);
    }

    public RunFormat withSize(int halfPoints) {
        return new RunFormat(said, on, position, halfPoints, font, highFont, unknown);
    }

    public RunFormat withFonts(@Nullable String ascii, @Nullable String high) {
        return new RunFormat(said, on, position, size, either(ascii, font), either(high, highFont), unknown);
    }

    public RunFormat withUnknown(String reason) {
        return new RunFormat(said, on, position, size, font, highFont, reason);
    }

    /** This format, with what it leaves open taken from the level below. */
    public RunFormat over(RunFormat base) {
        return over(base, (base.on & ~said) | on);
    }

    /** As {@link #over}, for a character style in a paragraph. */
    public RunFormat toggling(RunFormat base) {
        return over(base, (((base.on & ~said) | on) & ~TOGGLES) | ((base.on ^ on) & TOGGLES));
    }

    private RunFormat over(RunFormat base, int bits) {
        if (saysNothing() || base.saysNothing()) {
            return saysNothing() ? base : this;
        }
        return new RunFormat(
                said | base.said,
                bits,
                either(position, base.position),
                either(size, base.size),
                either(font, base.font),
                either(highFont, base.highFont),
                either(unknown, base.unknown));
    }

    private boolean saysNothing() {
        return said == 0 && position == null && size == null && font == null && highFont == null && unknown == null;
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
