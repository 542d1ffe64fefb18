package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The characters of equations, of which each notation has its own spellings. */
final class Glyphs {
    private static final Map<String, String> ACCENTS = byCharacter(Map.of(
            "bar", "\u0304\u0305¯‾_ˉ-\u0332",
            "hat", "\u0302^ˆ",
            "tilde", "\u0303~˜∼",
            "dot", "\u0307˙.",
            "ddot", "\u0308¨",
            "vec", "\u20D7\u20D1→",
            "check", "\u030Cˇ",
            "breve", "\u0306˘",
            "brace", "⏞⏟︷︸"));
    private static final Map<String, String> OPERATORS = byCharacter(Map.of(
            "sum", "∑",
            "prod", "∏",
            "coprod", "∐",
            "int", "∫",
            "iint", "∬",
            "oint", "∮",
            "union", "⋃",
            "intersection", "⋂"));

    private Glyphs() {}

    /** With one spelling for each dash, prime and space, and with letters that are only italic or bold made plain. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        Text.narrow(Text.visible(text)).codePoints().forEach(code -> plain.append(plain(code)));
        return plain.toString();
    }

    /** Such as the unseen sign between a function and its argument. */
    static boolean isInvisibleOperator(int code) {
        return code >= 0x2061 && code <= 0x2064;
    }

    static boolean isAccent(String mark) {
        return ACCENTS.containsKey(mark);
    }

    static String accent(String mark, boolean below) {
        String name = ACCENTS.get(Text.narrow(mark));
        if (name == null) {
            throw NotUnderstood.unknown("accent", mark);
        }
        return below ? "under" + name : name;
    }

    /** The name of a large operator, such as {@code sum}. */
    static Optional<String> operator(String sign) {
        return Optional.ofNullable(OPERATORS.get(sign));
    }

    /** What text prints in a font that may be one of symbols. */
    static String inFont(String font, String text) {
        Span printed = SymbolFont.read(font, text);
        if (printed.kind() == Span.Kind.UNREADABLE) {
            throw NotUnderstood.with(printed.text());
        }
        return printed.text();
    }

    private static String plain(int code) {
        String character = Character.toString(code);
        if (Character.isWhitespace(code)) {
            return " ";
        } else if (isUnprintable(code)) {
            throw NotUnderstood.with(String.format(Locale.ROOT, "the unknown character %04X", code));
        } else if (isOnlyStyled(code)) {
            return Normalizer.normalize(character, Normalizer.Form.NFKC);
        }
        return switch (code) {
            case '′' -> "'";
            case '″' -> "''";
            case '‴' -> "'''";
            case '\u2329', '\u3008' -> "⟨";
            case '\u232A', '\u3009' -> "⟩";
            case '∗' -> "*";
            case '∣' -> "|";
            default -> character;
        };
    }

    private static boolean isUnprintable(int code) {
        int type = Character.getType(code);
        boolean reordersText = type == Character.FORMAT && !isInvisibleOperator(code);
        return type == Character.PRIVATE_USE
                || type == Character.CONTROL
                || type == Character.SURROGATE
                || code == Cell.UNDECODABLE
                || reordersText;
    }

    /** Script, Fraktur and double-struck letters name other things than their plain forms, and so stay. */
    private static boolean isOnlyStyled(int code) {
        return (code >= 0x1D400 && code <= 0x1D49B) || (code >= 0x1D5A0 && code <= 0x1D7FF) || code == 'ℎ';
    }

    private static Map<String, String> byCharacter(Map<String, String> spellings) {
        Map<String, String> names = new HashMap<>();
        spellings.forEach((name, marks) -> marks.chars().forEach(mark -> names.put(Character.toString(mark), name)));
        return Map.copyOf(names);
    }
}
