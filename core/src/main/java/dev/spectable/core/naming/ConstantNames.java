package dev.spectable.core.naming;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;

/** Names the constant of each row. */
public final class ConstantNames {
    private static final int MAX_LENGTH = 200;
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final Pattern MINUS = Pattern.compile("^[-\\u2212]");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[[^\\p{L}\\p{Nd}][^\\u0000-\\uFFFF]]+");

    private final Table table;
    private final List<BoundColumn> keys;
    private final Optional<BoundColumn> naming;
    private final String prefix;

    private ConstantNames(Table table, String interfaceName) {
        this.table = table;
        this.keys = table.keys();
        this.naming = table.columns().stream()
                .filter(column -> column.request().traits().contains(Trait.NAMES_ROWS))
                .findFirst();
        String chosen = table.request().prefix();
        this.prefix = chosen.isEmpty()
                ? ofIdentifier(interfaceName) + "_"
                : chosen.length() == 1 || chosen.endsWith("_") ? chosen : chosen + "_";
    }

    /** {@code codeRate} as {@code CODE_RATE}. */
    public static String ofIdentifier(String identifier) {
        return WORD_START.matcher(identifier).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    /** One name for each row that could be read. Those that collide, or are no names, are reported. */
    public static List<String> of(Table table, String interfaceName, Problems problems) {
        return new ConstantNames(table, interfaceName).all(problems);
    }

    private List<String> all(Problems problems) {
        Site site = naming.map(column -> column.request().site())
                .orElse(table.request().site());
        Map<String, Supplier<String>> holders = new HashMap<>();
        for (BoundColumn column : table.columns()) {
            holders.put(column.name(), () -> "the method " + column.name());
            column.request().type().simpleNames().forEach(name -> holders.put(name, () -> "the type " + name));
        }
        Set<List<String>> seenKeys = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (int number = 0; number < table.rows().size(); number++) {
            TableRow row = table.rows().get(number);
            name(row, number).ifPresent(name -> {
                Supplier<String> holder = holders.putIfAbsent(name, () -> row.at(row.place()));
                // A repeated key has been reported as such.
                boolean newKey = seenKeys.add(row.key().parsed()) || keys.isEmpty();
                String fault = holder != null && newKey
                        ? "the same as for " + holder.get()
                        : name.length() > MAX_LENGTH || !SourceVersion.isName(name)
                                ? "which is too long or no Java name"
                                : "";
                if (!fault.isEmpty()) {
                    problems.error(
                            Tag.NAME,
                            site,
                            row.at(row.place()) + ": its constant would be " + Phrases.show(name) + ", " + fault
                                    + ". Mark another column @Name, use skip or @Correction, or do without names:"
                                    + " rowEnum = false and no constants");
                }
                names.add(name);
            });
        }
        return names;
    }

    private Optional<String> name(TableRow row, int number) {
        Value label = naming.map(row::value).orElse(null);
        if (label instanceof Value.Present present
                && !(present.content() instanceof Range)
                && !present.canonical().isEmpty()) {
            String words = words(present.content(), present.canonical());
            boolean standsAlone =
                    table.request().prefix().isEmpty() && !words.isEmpty() && Character.isLetter(words.charAt(0));
            return Optional.of(standsAlone ? words : prefix + words);
        }
        boolean isReported = label instanceof Value.Unreadable
                || label instanceof Value.Lost
                || !keys.stream().allMatch(key -> row.value(key) instanceof Value.Present);
        return isReported ? Optional.empty() : Optional.of(prefix + (keys.isEmpty() ? number : keyWords(row)));
    }

    private String keyWords(TableRow row) {
        return IntStream.range(0, keys.size())
                .mapToObj(part ->
                        words(row.content(keys.get(part)), row.key().parsed().get(part)))
                .collect(joining("_"));
    }

    /** A number whose digits never end is named {@code 1_OVER_3}, or after its first few. */
    private static String words(Object content, String text) {
        if (content instanceof Real real
                && !real.isDecimal()
                && real.toDecimal().stripTrailingZeros().precision() > MathContext.DECIMAL64.getPrecision()) {
            return words(
                    real.exact()
                            ? real.toString().replace("/", " OVER ")
                            : real.toDecimal().round(MathContext.DECIMAL32).toPlainString());
        }
        // The sign of "below -5" is not at the start.
        return words(content instanceof Range ? text.replace(" -", " MINUS ") : text);
    }

    private static String words(String text) {
        String signed = MINUS.matcher(text).replaceFirst("MINUS ");
        if (signed.endsWith("+")) {
            signed = signed.substring(0, signed.length() - 1) + " PLUS";
        }
        String unaccented = ACCENT.matcher(Normalizer.normalize(signed, Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN_WORDS
                .matcher(unaccented.toUpperCase(Locale.ROOT))
                .replaceAll(" ")
                .strip()
                .replace(' ', '_');
    }
}
