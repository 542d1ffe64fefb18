package dev.spectable.processor.emit;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.processor.config.Owner;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Names the constants of a row enum. */
public final class ConstantNames {
    private static final int MAX_LENGTH = 200;

    private ConstantNames() {}

    /** {@code codeRate} as {@code CODE_RATE}. */
    static String ofIdentifier(String identifier) {
        return identifier
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                .toUpperCase(Locale.ROOT);
    }

    /** One name for each row. Those that collide, or are no names, are reported. */
    public static List<String> of(Table table, Owner owner, Problems problems) {
        Optional<BoundColumn> naming = table.columns().stream()
                .filter(column -> column.request().traits().contains(Trait.NAMES_ROWS))
                .findFirst();
        Site site = naming.map(column -> column.request().site())
                .orElse(table.request().site());
        Map<String, String> holders = new HashMap<>();
        Set<List<String>> keys = new HashSet<>();
        for (BoundColumn column : table.columns()) {
            holders.put(column.name(), "the method " + column.name());
            column.request().type().simpleNames().forEach(name -> holders.put(name, "the type " + name));
        }
        List<String> names = new ArrayList<>();
        for (TableRow row : table.rows()) {
            if (naming.isPresent()
                    ? row.value(naming.get()) instanceof Value.Present
                    : table.keys().stream().allMatch(key -> row.value(key) instanceof Value.Present)) {
                List<String> parts = naming.map(column -> List.of(((Value.Present) row.value(column)).canonical()))
                        .orElse(row.key().parsed());
                String words = parts.stream().map(ConstantNames::words).collect(joining("_"));
                boolean standsAlone = naming.isPresent()
                        && table.request().prefix().isEmpty()
                        && !words.isEmpty()
                        && Character.isLetter(words.charAt(0));
                String name = standsAlone ? words : prefix(table.request().prefix(), owner) + words;
                String holder = holders.putIfAbsent(name, row.at(row.place()));
                // A repeated key has been reported as such.
                boolean newKey = keys.add(row.key().parsed());
                boolean collides = holder != null && newKey;
                if (collides || name.length() > MAX_LENGTH || !SourceVersion.isName(name)) {
                    problems.error(
                            Tag.NAME,
                            site,
                            row.at(row.place()) + ": its constant would be " + Phrases.show(name) + ", "
                                    + (collides ? "the same as for " + holder : "which is too long or no Java name")
                                    + ". Mark another column @Name, or use skip or @Correction");
                }
                names.add(name);
            }
        }
        return names;
    }

    private static String prefix(String chosen, Owner owner) {
        if (chosen.isEmpty()) {
            return ofIdentifier(owner.name()) + "_";
        }
        return chosen.length() == 1 || chosen.endsWith("_") ? chosen : chosen + "_";
    }

    private static String words(String text) {
        String signed = text.replaceFirst("^[-\\u2212]", "MINUS ").replaceFirst("\\+$", " PLUS");
        String unaccented = Normalizer.normalize(signed, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return unaccented
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]|[^\\u0000-\\uFFFF]", " ")
                .strip()
                .replaceAll(" +", "_");
    }
}
