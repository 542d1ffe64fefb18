package dev.spectable.core.read.doc;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.RunFormat.Flag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run of a .doc says about its characters. Other properties change no text, and Word skips unknown ones. */
final class CharacterProperties {
    private static final int AS_IN_STYLE = 0x80;

    private static final int DELETED = 0x0800;
    private static final int FORM_DATA = 0x0806;
    private static final int EMBEDDED = 0x080A;
    private static final int BOLD = 0x0835;
    private static final int STRUCK = 0x0837;
    private static final int CAPS = 0x083B;
    private static final int HIDDEN = 0x083C;
    private static final int HIGHLIGHT = 0x2A0C;
    private static final int PLAIN = 0x2A33;
    private static final int EMPHASIS_DOTS = 0x2A34;
    private static final int UNDERLINE = 0x2A3E;
    private static final int OLD_COLOUR = 0x2A42;
    private static final int SCRIPT = 0x2A48;
    private static final int DOUBLY_STRUCK = 0x2A53;
    private static final int END_OF_FORMER = 0x2A83;
    private static final int POSITION = 0x4845;
    private static final int OLD_SHADING = 0x4866;
    private static final int STYLE = 0x4A30;
    private static final int SIZE = 0x4A43;
    private static final int ASCII_FONT = 0x4A4F;
    private static final int HIGH_FONT = 0x4A51;
    private static final int COLOUR = 0x6870;
    private static final int LOCATION = 0x6A03;
    private static final int SYMBOL = 0x6A09;
    private static final int SHADING = 0xCA71;
    private static final int TWO_LINES_IN_ONE = 0xCA78;

    RunFormat format;
    boolean isDeleted;
    boolean isEmbedded;
    boolean isFormData;

    /** The number of an embedded object, or else where a picture lies in the data stream. */
    int location = -1;

    /** What each character of the run prints in place of itself. */
    @Nullable
    Span symbol;

    private final DocStyles styles;
    private RunFormat styled;

    /** A tracked change of format keeps the former properties before the new ones. */
    private boolean isPastFormer;

    CharacterProperties(List<Property> properties, RunFormat base, DocStyles styles) {
        this.styles = styles;
        this.styled = base;
        for (Property property : properties) {
            if (property.code() == STYLE) {
                styled = styles.format(property.u16(0)).toggling(base);
            } else if (property.code() == PLAIN) {
                styled = base;
            }
        }
        format = styled;
        properties.forEach(this::apply);
    }

    private void apply(Property property) {
        switch (property.code()) {
            case DELETED -> isDeleted = (property.u8(0) & 1) != 0;
            case FORM_DATA -> isFormData = property.isOn();
            case EMBEDDED -> isEmbedded = property.isOn();
            case END_OF_FORMER -> isPastFormer = property.isOn();
            case PLAIN -> format = styled;
            case STYLE -> format = isPastFormer ? styled : format;
            case LOCATION -> location = property.s32(0);
            case SYMBOL -> symbol = SymbolFont.read(styles.font(property.u16(0)), Character.toString(property.u16(2)));
            default -> format = formatted(property);
        }
    }

    private RunFormat formatted(Property property) {
        return switch (property.code()) {
            case BOLD -> toggled(Flag.BOLD, property);
            case STRUCK -> toggled(Flag.STRUCK, property);
            case DOUBLY_STRUCK -> toggled(Flag.DOUBLY_STRUCK, property);
            case CAPS -> toggled(Flag.CAPS, property);
            case HIDDEN -> toggled(Flag.HIDDEN, property);
            case SCRIPT -> format.with(Flag.RAISED, property.u8(0) == 1).with(Flag.LOWERED, property.u8(0) == 2);
            case UNDERLINE -> format.with(Flag.UNDERLINED, property.isOn());
            case POSITION -> format.withPosition(property.s16(0));
            case SIZE -> format.withSize(property.u16(0));
            case ASCII_FONT -> format.withFonts(styles.symbolicFont(property.u16(0)), null);
            case HIGH_FONT -> format.withFonts(null, styles.symbolicFont(property.u16(0)));
            case OLD_COLOUR -> format.with(Flag.WHITE, property.u8(0) == Property.OLD_WHITE);
            case COLOUR -> format.with(Flag.WHITE, property.isWhite(0));
            case HIGHLIGHT -> shadedIf(property.isOn() && property.u8(0) != Property.OLD_WHITE);
            case OLD_SHADING -> shadedIf(property.isOldShading(0));
            case SHADING -> shadedIf(property.isShading(0));
            case EMPHASIS_DOTS -> property.isOn() ? format.withUnknown(RunFormat.DOTTED) : format;
            case TWO_LINES_IN_ONE -> (property.u8(0) & 2) != 0 ? format.withUnknown(RunFormat.STACKED) : format;
            default -> format;
        };
    }

    private RunFormat toggled(Flag flag, Property property) {
        boolean isOn = (property.u8(0) & 1) != 0;
        return format.with(flag, property.u8(0) >= AS_IN_STYLE ? styled.is(flag) != isOn : isOn);
    }

    private RunFormat shadedIf(boolean isShaded) {
        return isShaded ? format.with(Flag.SHADED, true) : format;
    }
}
