package dev.spectable.core.model.request;

import dev.spectable.core.diagnostic.Site;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One column that an interface asks for.
 *
 * @param headings the headings to try, in order
 * @param at the position from 1, or 0 to match by heading
 * @param parameter the parameter's name for a column group, or empty
 * @param bitWidth the stated width of a bit pattern, or 0
 */
public record ColumnRequest(
        String name,
        Site site,
        ValueType type,
        List<String> headings,
        int at,
        String parameter,
        Set<Trait> traits,
        int bitWidth,
        List<String> absent,
        Reading reading) {
    /** Members that every enum has, or that the row enum declares itself. */
    public static final Set<String> ENUM_NAMES = Set.of(
            "name",
            "ordinal",
            "values",
            "valueOf",
            "compareTo",
            "describeConstable",
            "getDeclaringClass",
            "of",
            "find");

    /** Those, with the members of every object and of the table class. */
    public static final Set<String> TAKEN_NAMES = Stream.concat(
                    ENUM_NAMES.stream(),
                    Stream.of(
                            "getClass",
                            "hashCode",
                            "equals",
                            "toString",
                            "clone",
                            "finalize",
                            "notify",
                            "notifyAll",
                            "wait",
                            "contains"))
            .collect(Collectors.toUnmodifiableSet());

    public ColumnRequest(
            String name,
            Site site,
            ValueType type,
            List<String> headings,
            int at,
            String parameter,
            Set<Trait> traits,
            int bitWidth,
            List<String> absent) {
        this(name, site, type, headings, at, parameter, traits, bitWidth, absent, Reading.PLAIN);
    }

    /** What else is said about a column. */
    public enum Trait {
        KEY,
        NAMES_ROWS,
        BITS,
        /** A table without the column is fine. */
        OPTIONAL
    }

    public boolean isKey() {
        return traits.contains(Trait.KEY);
    }

    public boolean isBits() {
        return traits.contains(Trait.BITS);
    }

    public boolean isGroup() {
        return !parameter.isEmpty();
    }

    public boolean canBeAbsent() {
        return !absent.isEmpty();
    }

    /** The name of the method that tells whether a row has a value here. */
    public String presenceName() {
        return "has" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
