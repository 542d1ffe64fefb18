package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the attributes and anchors of an AsciiDoc file stand for. */
final class AsciiDocNames {
    private static final Map<String, String> BUILT_IN = Map.ofEntries(
            Map.entry("empty", ""),
            Map.entry("blank", ""),
            Map.entry("sp", " "),
            Map.entry("nbsp", " "),
            Map.entry("zwsp", ""),
            Map.entry("wj", ""),
            Map.entry("apos", "'"),
            Map.entry("quot", "\""),
            Map.entry("lsquo", "‘"),
            Map.entry("rsquo", "’"),
            Map.entry("ldquo", "“"),
            Map.entry("rdquo", "”"),
            Map.entry("deg", "°"),
            Map.entry("plus", "+"),
            Map.entry("brvbar", "¦"),
            Map.entry("vbar", "|"),
            Map.entry("amp", "&"),
            Map.entry("lt", "<"),
            Map.entry("gt", ">"),
            Map.entry("startsb", "["),
            Map.entry("endsb", "]"),
            Map.entry("caret", "^"),
            Map.entry("asterisk", "*"),
            Map.entry("tilde", "~"),
            Map.entry("backslash", "\\"),
            Map.entry("backtick", "`"),
            Map.entry("two-colons", "::"),
            Map.entry("two-semicolons", ";;"),
            Map.entry("cpp", "C++"),
            Map.entry("cxx", "C++"),
            Map.entry("pp", "++"));
    private static final Pattern REFERENCE = Pattern.compile("\\{([\\w-]++)}");

    /** An attribute is set to a value, unset, or in a state that depends on something outside the file. */
    private record Setting(boolean isCertain, @Nullable String value) {}

    /** The settings of each attribute, by their lines. */
    private final Map<String, NavigableMap<Integer, Setting>> settings = new HashMap<>();

    private final Map<String, String> anchors = new HashMap<>();
    private long characters;

    /** A null value unsets the attribute. */
    void set(String name, @Nullable String value, boolean isCertain, Place place) {
        String expanded = value == null ? null : expanded(value, place);
        settings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new TreeMap<>())
                .put(place.number(), new Setting(isCertain, expanded));
    }

    /** The value that an attribute has at a line. */
    Optional<String> value(String name, Place place) {
        return setting(name, place).map(Setting::value).or(() -> Optional.ofNullable(BUILT_IN.get(name)));
    }

    /** Empty where the file does not say, since the attribute may be set when the document is built. */
    Optional<Boolean> isSet(String name, Place place) {
        return setting(name, place).map(setting -> setting.value() != null);
    }

    void anchor(String id, String text) {
        anchors.putIfAbsent(id, text);
    }

    /** What a reference prints for an id or a section's title. */
    Optional<String> referenceText(String target) {
        return Optional.ofNullable(anchors.get(target));
    }

    /** With the references that can be resolved replaced. */
    String expanded(String text, Place place) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String value = value(reference.group(1), place).orElse(reference.group());
            characters += value.length();
            Limit.TABLE_TEXT.check(characters, place);
            return Matcher.quoteReplacement(value);
        });
    }

    private Optional<Setting> setting(String name, Place place) {
        return Optional.ofNullable(settings.get(name.toLowerCase(Locale.ROOT)))
                .map(history -> history.floorEntry(place.number()))
                .map(Map.Entry::getValue)
                .filter(Setting::isCertain);
    }
}
