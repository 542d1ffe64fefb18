package dev.spectable.cli;

import dev.spectable.cli.table.Caption;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Names for new interfaces, which differ even where file names ignore case. */
final class JavaNames {
    private static final int MAX_LENGTH = 60;

    /** Names that the new file, or the code generated from it, needs for something else. */
    private static final Set<String> TAKEN = Set.of(
            "SpecTable",
            "Column",
            "Key",
            "Name",
            "Bits",
            "Blank",
            "Match",
            "Part",
            "Superscript",
            "Index",
            "String",
            "var",
            "yield",
            "record",
            "sealed",
            "permits");

    private final Set<String> used = new HashSet<>();

    JavaNames(String packageName) {
        if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
            throw new Refusal(
                    Tag.NAME, Phrases.quote(packageName) + " is no Java package. Give one such as app.tables");
        }
    }

    static String checked(String name) {
        if (!SourceVersion.isName(name) || name.contains(".") || TAKEN.contains(name)) {
            throw new Refusal(
                    Tag.NAME, Phrases.quote(name) + " cannot be the interface's name. Give another, such as Mcs");
        }
        return name;
    }

    /** "Table 5.1-1: Sizes" gives Table5_1_1, and "Static entries" StaticEntries. */
    String next(String caption, String otherwise) {
        Caption parts = Caption.of(caption);
        String words = identifier(parts.number().isEmpty() ? parts.title() : parts.number());
        String base = words.isEmpty() ? identifier(otherwise.replaceFirst("\\.[A-Za-z]+(?=\\d*$)", " ")) : words;
        String legal =
                base.isEmpty() || !Character.isLetter(base.charAt(0)) || TAKEN.contains(base) || hidesJavaLang(base)
                        ? "Spec" + base
                        : base;
        String name = legal;
        for (int copy = 2; !claim(name); copy++) {
            name = legal + "Part" + copy;
        }
        return name;
    }

    /** An interface named Object or System would take that name from every other class of its package. */
    private static boolean hidesJavaLang(String name) {
        return Class.forName(Object.class.getModule(), "java.lang." + name) != null;
    }

    private boolean claim(String name) {
        List<String> types = Stream.of("", "Row", "Table")
                .map(suffix -> (name + suffix).toLowerCase(Locale.ROOT))
                .toList();
        return Collections.disjoint(used, types) && used.addAll(types);
    }

    private static String identifier(String text) {
        StringBuilder name = new StringBuilder();
        for (String word : text.split("[^A-Za-z0-9]+", -1)) {
            if (!word.isEmpty() && name.length() + word.length() <= MAX_LENGTH) {
                boolean afterDigit = !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
                name.append(afterDigit && Character.isDigit(word.charAt(0)) ? "_" : "")
                        .append(Character.toUpperCase(word.charAt(0)))
                        .append(word, 1, word.length());
            }
        }
        return name.toString();
    }
}
