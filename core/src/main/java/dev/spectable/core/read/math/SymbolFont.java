package dev.spectable.core.read.math;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Fonts in which a code prints something other than its letter: an {@code m} in Symbol is μ. */
public final class SymbolFont {
    private static final char UNKNOWN = '\uFFFD';

    /** Windows keeps the codes of such fonts in this private-use page. */
    private static final int PRIVATE_PAGE = 0xF000;

    private static final String SYMBOL_FROM_20 = " !∀#∃%&∋()*+,-./0123456789:;<=>?"
            + "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
            + "\uFFFDαβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~";
    private static final String SYMBOL_FROM_A1 = "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…\uFFFD\uFFFD↵"
            + "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
            + "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uFFFD⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

    // Each pair is a code and what it prints.
    private static final String MT_EXTRA = "K…L⋯M⋮N⋰O⋱lℓhℏm∓o∘I∩U∪Q∵a↦f≻p≺=≪?≫@≜";
    private static final String WINGDINGS = "ü✓û✗þ☑ý☒¨◻o□l●n■\u009F•§▪à→ß←á↑â↓è➔ð⇨ó⬄Ø➢";
    private static final String WINGDINGS_2 = "P✓O✗R☑T☒";

    private static final Pattern SUBSET_OR_STYLE =
            Pattern.compile("^[a-z]{6}\\+|[^a-z0-9]|(?:regular|bold|italic|oblique)");
    private static final Pattern NAMES = Pattern.compile(
            "symbol(?:mt|ps|psmt)?|euclid(?:symbol|extra|math.*)|mtextra|mtsymbol|wingdings\\d?|webdings|marlett"
                    + "|(?:itc)?zapfdingbats|monotypesorts");

    private SymbolFont() {}

    /** Whether text in this font must go through {@link #read}. A PDF's name for the font will do. */
    public static boolean isSymbolic(String font) {
        return NAMES.matcher(family(font)).matches();
    }

    /**
     * What the text prints in a font of any kind. A private-use character that the font does not explain is
     * unreadable.
     */
    public static Span read(String font, String text) {
        StringBuilder printed = new StringBuilder();
        for (int code : text.codePoints().toArray()) {
            Optional<String> character = character(font, code);
            if (character.isEmpty()) {
                return Span.unreadable(String.format(
                        Locale.ROOT,
                        "the unknown character %04X%s",
                        code,
                        font.isEmpty() ? "" : " of the font " + Phrases.quote(font)));
            }
            printed.append(character.get());
        }
        return Span.of(Span.Kind.TEXT, printed.toString());
    }

    /** What one code prints, given as a byte or in the private-use page. */
    public static Optional<String> character(String font, int code) {
        int low = (code & ~0xFF) == PRIVATE_PAGE ? code & 0xFF : code;
        if (low > 0xFF || !isSymbolic(font)) {
            return Character.getType(code) == Character.PRIVATE_USE
                    ? Optional.empty()
                    : Optional.of(Character.toString(code));
        }
        char printed = Character.isWhitespace(low) || code == 0xA0 ? ' ' : glyph(family(font), low);
        return printed == UNKNOWN ? Optional.empty() : Optional.of(String.valueOf(printed));
    }

    private static char glyph(String family, int code) {
        return switch (family) {
            case "symbol", "symbolmt", "symbolps", "symbolpsmt", "euclidsymbol", "mtsymbol" ->
                code < 0xA1 ? at(SYMBOL_FROM_20, code - 0x20) : at(SYMBOL_FROM_A1, code - 0xA1);
            case "mtextra", "euclidextra" -> paired(MT_EXTRA, code);
            case "wingdings" -> paired(WINGDINGS, code);
            case "wingdings2" -> paired(WINGDINGS_2, code);
            default -> UNKNOWN;
        };
    }

    private static char at(String glyphs, int index) {
        return index >= 0 && index < glyphs.length() ? glyphs.charAt(index) : UNKNOWN;
    }

    private static char paired(String pairs, int code) {
        int index = pairs.indexOf(code);
        return index % 2 == 0 ? pairs.charAt(index + 1) : UNKNOWN;
    }

    private static String family(String font) {
        return SUBSET_OR_STYLE.matcher(font.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
