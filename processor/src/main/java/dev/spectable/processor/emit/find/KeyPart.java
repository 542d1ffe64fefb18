package dev.spectable.processor.emit.find;

import dev.spectable.Match;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One argument by which rows are found.
 *
 * @param name the parameter's
 * @param values by row; a row with a gap cannot be found. For a range, its low end
 * @param highs the greatest value of each row's range; the same as {@code values} for any other match
 */
public record KeyPart(String name, Match match, Series values, Series highs) {
    public static KeyPart exact(String name, Series values) {
        return new KeyPart(name, Match.EXACT, values, values);
    }

    public boolean isExact() {
        return match == Match.EXACT || match == Match.EACH;
    }

    public Parameter parameter() {
        return new Parameter(name, values.type());
    }

    public static List<Parameter> parameters(List<KeyPart> parts) {
        return parts.stream().map(KeyPart::parameter).toList();
    }

    /** The rows that can be found, with those of equal values together, all in the table's order. */
    public static List<List<Integer>> groups(List<KeyPart> parts, int rows) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < rows; row++) {
            List<Object> identity = new ArrayList<>(parts.size());
            for (KeyPart part : parts) {
                if (part.values.has(row)) {
                    identity.add(part.values.identity(row));
                }
            }
            if (identity.size() == parts.size()) {
                // Text is comparable, which keeps the map quick where a list of small numbers would collide.
                groups.computeIfAbsent(
                                identity.size() == 1 ? identity.get(0) : spelled(identity),
                                unused -> new ArrayList<>(1))
                        .add(row);
            }
        }
        return List.copyOf(groups.values());
    }

    private static String spelled(List<Object> identity) {
        StringBuilder spelled = new StringBuilder();
        for (Object part : identity) {
            spelled.append(part.toString().length()).append(':').append(part);
        }
        return spelled.toString();
    }
}
