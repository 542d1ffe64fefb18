package dev.spectable.core.read.typeset;

import dev.spectable.core.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The title, ids and bracketed attributes that stand above a block of AsciiDoc. */
final class BlockAttributes {
    private static final Pattern ENTRY =
            Pattern.compile("\\s*+(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|([^,]*+))\\s*+,?");
    private static final Pattern SHORTHAND = Pattern.compile("([#%.]?)([^#%.]++)");

    private final Map<String, String> named = new HashMap<>();
    private final Set<String> options = new HashSet<>();

    /** Adds what stands between the brackets, such as {@code #id%header,cols="1,2"}. */
    void add(String list) {
        Matcher entry = ENTRY.matcher(list);
        while (entry.find()) {
            String value = Stream.of(entry.group(2), entry.group(3), entry.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            if (entry.group(1) != null) {
                set(entry.group(1), entry.group(4) == null ? value : value.strip());
            } else if (entry.start() == 0) {
                SHORTHAND.matcher(value.strip()).results().forEach(part -> addShorthand(part.group(1), part.group(2)));
            }
        }
    }

    void set(String name, String value) {
        if (name.equals("options") || name.equals("opts")) {
            options.addAll(Text.words(value.replace(',', ' ')));
        } else {
            named.put(name, value);
        }
    }

    /** Empty if it is not given. */
    String get(String name) {
        return named.getOrDefault(name, "");
    }

    boolean hasOption(String option) {
        return options.contains(option);
    }

    private void addShorthand(String sign, String value) {
        set(Map.of("#", "id", "%", "options", ".", "role").getOrDefault(sign, "style"), value);
    }
}
