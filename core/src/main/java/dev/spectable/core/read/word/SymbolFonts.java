package dev.spectable.core.read.word;

import dev.spectable.core.read.math.SymbolFont;
import java.util.HashMap;
import java.util.Map;

/** Remembers which of a document's fonts print symbols, since nearly every run names its font. */
public final class SymbolFonts {
    private static final int MAX_REMEMBERED = 1_000;

    private final Map<String, String> names = new HashMap<>();

    /** The font as {@link RunFormat} holds it. */
    public String nameIfSymbolic(String font) {
        if (names.size() > MAX_REMEMBERED) {
            names.clear();
        }
        return names.computeIfAbsent(font, name -> SymbolFont.isSymbolic(name) ? name : "");
    }
}
