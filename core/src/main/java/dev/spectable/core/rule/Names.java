package dev.spectable.core.rule;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.Range;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Value;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names in an expression stand for. A column wins over a parameter, a constant and a function. */
final class Names {
    private static final String PI = "3.14159265358979323846264338327950288419716939937510582097494459";
    private static final Pattern UNRECORDED_PARAMETER = Pattern.compile("arg\\d+");

    private final List<ColumnRequest> declared;
    private final Map<String, ColumnRequest> columns = new LinkedHashMap<>();
    private final Set<ColumnRequest> usedColumns = new LinkedHashSet<>();
    private final Map<String, Set<ColumnRequest>> usedParameters = new LinkedHashMap<>();

    Names(List<ColumnRequest> declared) {
        this.declared = declared;
        declared.stream()
                .filter(ColumnRequest::canBeAbsent)
                .forEach(column -> columns.put(column.presenceName(), column));
        declared.forEach(column -> columns.put(column.name(), column));
    }

    Set<ColumnRequest> usedColumns() {
        return usedColumns;
    }

    /** Each with the groups over whose numbers it ranges. */
    Map<String, Set<ColumnRequest>> usedParameters() {
        return usedParameters;
    }

    Set<String> methods() {
        return columns.keySet();
    }

    boolean isColumn(String name) {
        return columns.containsKey(name);
    }

    Optional<ColumnRequest> group(String name) {
        return Optional.ofNullable(columns.get(name)).filter(ColumnRequest::isGroup);
    }

    /** {@code enclosing} is the group in whose brackets the name stands. */
    Operand variable(String name, @Nullable ColumnRequest enclosing) {
        ColumnRequest column = columns.get(name);
        if (column != null && column.isGroup()) {
            throw new Refusal(
                    Tag.RULE, name + " is a group of columns. Write " + name + "(" + column.parameter() + ")");
        }
        if (column != null) {
            return cell(name, name, scope -> 0);
        }
        List<ColumnRequest> groups = groupsWithParameter(name, enclosing);
        if (groups.isEmpty() && !usedParameters.containsKey(name)) {
            return constant(name);
        }
        usedParameters.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(groups);
        return new Operand(
                name,
                Type.NUMBER,
                scope -> Quantity.of(requireNonNull(scope.parameters().get(name))));
    }

    /** A class file does not record a parameter's name, so a group inherited from one takes the name that the rule uses. */
    private List<ColumnRequest> groupsWithParameter(String name, @Nullable ColumnRequest enclosing) {
        boolean adopts = enclosing != null
                && UNRECORDED_PARAMETER.matcher(enclosing.parameter()).matches();
        return declared.stream()
                .filter(column -> column.parameter().equals(name) || (adopts && column.equals(enclosing)))
                .toList();
    }

    /** A column's value, or whether it has one. */
    Operand cell(String text, String name, ToIntFunction<Scope> number) {
        ColumnRequest column = requireNonNull(columns.get(name));
        usedColumns.add(column);
        if (!column.name().equals(name)) {
            return new Operand(
                    text, Type.BOOLEAN, scope -> scope.read(column, number.applyAsInt(scope)) instanceof Value.Present);
        }
        return new Operand(
                text,
                Type.of(column.type()),
                scope -> {
                    if (scope.read(column, number.applyAsInt(scope)) instanceof Value.Present present) {
                        return valueOf(present.content(), column.type());
                    }
                    throw new NotApplicable(false);
                },
                column);
    }

    private static Object valueOf(Object content, ValueType type) {
        if (content instanceof BigDecimal whole) {
            return Quantity.of(whole);
        }
        if (content instanceof Real real) {
            return Quantity.of(real);
        }
        if (content instanceof Range range) {
            return lowEnd(range, type);
        }
        return content instanceof List<?> items
                ? items.stream().map(item -> valueOf(item, type)).toList()
                : content;
    }

    private static Quantity lowEnd(Range range, ValueType type) {
        if (type.isWhole()) {
            return Quantity.of(range.lowestWhole(type.bits()));
        }
        BigDecimal low = range.low();
        if (low == null) {
            throw new NotApplicable(false);
        }
        return Quantity.of(low);
    }

    private Operand constant(String name) {
        // Beside a column e, E is far more often a slip than Euler's number.
        if (columns.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
            throw unknown(name);
        }
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "TRUE" -> fixed(name, Type.BOOLEAN, true);
            case "FALSE" -> fixed(name, Type.BOOLEAN, false);
            case "NULL" -> fixed(name, Type.NULL, Type.NULL);
            case "PI" -> fixed(name, Type.NUMBER, Quantity.about(new BigDecimal(PI), new BigDecimal(PI).ulp()));
            case "E" -> fixed(name, Type.NUMBER, Powers.exp(Quantity.ONE));
            default -> throw unknown(name);
        };
    }

    static Operand fixed(String text, Type type, Object value) {
        return new Operand(text, type, scope -> value);
    }

    private Refusal unknown(String name) {
        List<String> known = Stream.concat(
                        columns.keySet().stream(),
                        declared.stream().filter(ColumnRequest::isGroup).map(ColumnRequest::parameter))
                .distinct()
                .toList();
        String hint = declared.stream()
                .filter(column -> column.presenceName().equals(name))
                .findFirst()
                .map(column -> " Give " + column.name() + " an absent text to have it, as in @Column(absent = \"\").")
                .orElseGet(() -> Suggestions.didYouMean(name, known));
        return new Refusal(
                Tag.RULE,
                "the rule names " + Phrases.quote(name) + ", which is no method." + hint + " It can use: "
                        + Phrases.list(known));
    }
}
