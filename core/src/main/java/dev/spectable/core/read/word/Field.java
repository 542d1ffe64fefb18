package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.math.SymbolFont;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field, such as a cross-reference. Its instruction is not printed, and its saved result is. */
final class Field {
    /** Fields that leave nothing on the page. */
    private static final Set<String> SILENT = Set.of("", "XE", "TC", "TA", "RD", "SET", "ASK", "PRIVATE", "ADDIN");

    /** Fields that Word draws itself, whatever result is saved with them. */
    private static final Set<String> DRAWN =
            Set.of("EQ", "ADVANCE", "AUTONUM", "AUTONUMLGL", "AUTONUMOUT", "LISTNUM", "FORMCHECKBOX", "FORMDROPDOWN");

    /** Fields that print something whenever they are up to date. */
    private static final Set<String> NEVER_EMPTY = Set.of("SEQ", "PAGE", "PAGEREF", "NOTEREF", "STYLEREF", "=");

    private static final Pattern NAME = Pattern.compile("\\s*+(=|\\S*+)");
    private static final Pattern SYMBOL = Pattern.compile(
            "(?is)\\s*+SYMBOL\\s++(0x\\p{XDigit}{1,4}+|[1-9]\\d{0,4}+)\\s.{0,40}?\\\\f\\s*+(?:\"([^\"]*+)\"|(\\S++)).*+");

    private final StringBuilder instruction = new StringBuilder();
    private boolean isInResult;
    private boolean hasResult;

    void addInstruction(String text) {
        Xml.appendBounded(instruction, text);
    }

    void startResult() {
        isInResult = true;
    }

    boolean isInResult() {
        return isInResult;
    }

    void noteResult() {
        hasResult = true;
    }

    /** What the field prints besides its saved result. */
    Optional<Span> drawn() {
        Matcher start = NAME.matcher(instruction);
        String name = start.lookingAt() ? start.group(1).toUpperCase(Locale.ROOT) : "";
        Matcher symbol = SYMBOL.matcher(instruction);
        if (!hasResult && symbol.matches()) {
            String font = Objects.requireNonNullElse(symbol.group(2), symbol.group(3));
            return Optional.of(SymbolFont.read(font, Character.toString(Integer.decode(symbol.group(1)))));
        }
        if (DRAWN.contains(name)) {
            return Optional.of(Span.unreadable("a field of the kind " + name + ", which only Word can draw"));
        }
        boolean isSilent = SILENT.contains(name) || (name.equals("SEQ") && instruction.indexOf("\\h") >= 0);
        boolean lacksResult = !hasResult && (!isInResult || NEVER_EMPTY.contains(name));
        return lacksResult && !isSilent
                ? Optional.of(Span.unreadable("a field of the kind " + Phrases.show(name) + " with no saved result"))
                : Optional.empty();
    }
}
