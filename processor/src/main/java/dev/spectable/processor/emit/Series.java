package dev.spectable.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Values of one type by position, such as a column by row.
 *
 * @param name what generated constants and helpers for it are named after
 * @param meaning what it holds, as the start of a Javadoc sentence
 * @param contents as in a table, or a Double; null for a gap
 * @param printed the text that stands for a position's value in comments
 * @param bitWidth the width of a position's bit pattern, or 0
 */
public record Series(
        String name,
        String meaning,
        ValueType type,
        List<@Nullable Object> contents,
        IntFunction<String> printed,
        IntUnaryOperator bitWidth) {

    /** Values that no cell prints. */
    public static Series of(String name, String meaning, ValueType type, List<@Nullable Object> contents) {
        return new Series(name, meaning, type, contents, at -> text(contents.get(at)), at -> 0);
    }

    public static Series ofInts(String name, String meaning, int[] numbers) {
        return of(
                name,
                meaning,
                ValueType.INT,
                Arrays.stream(numbers)
                        .<@Nullable Object>mapToObj(BigDecimal::valueOf)
                        .toList());
    }

    public int size() {
        return contents.size();
    }

    public boolean has(int at) {
        return contents.get(at) != null;
    }

    public boolean hasGaps() {
        return contents.stream().anyMatch(Objects::isNull);
    }

    public Object content(int at) {
        return requireNonNull(contents.get(at));
    }

    /** A whole number, char or boolean as a number. */
    public long whole(int at) {
        Object content = content(at);
        if (content instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return content instanceof Number number
                ? number.longValue()
                : content.toString().charAt(0);
    }

    public double real(int at) {
        return content(at) instanceof Real real ? real.toDouble() : ((Number) content(at)).doubleValue();
    }

    /** Equal for two positions exactly when generated code finds their values equal. */
    public Object identity(int at) {
        if (type.kind() == Kind.DOUBLE) {
            return real(at) + 0.0;
        }
        return type.isWhole() ? (Object) whole(at) : content(at);
    }

    public boolean isObject() {
        return type.kind() == Kind.STRING || type.kind() == Kind.ENUM;
    }

    /** The values at these positions. */
    public Series select(String newName, String newMeaning, List<Integer> positions) {
        return new Series(
                newName,
                newMeaning,
                type,
                positions.stream().<@Nullable Object>map(contents::get).toList(),
                at -> printed.apply(positions.get(at)),
                at -> bitWidth.applyAsInt(positions.get(at)));
    }

    private static String text(@Nullable Object content) {
        return content == null
                ? "-"
                : content instanceof Real || content instanceof Double ? Literals.real(content) : content.toString();
    }
}
