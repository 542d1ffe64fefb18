package dev.spectable.processor.emit;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType.Kind;
import java.util.Arrays;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A series of primitives as whole numbers: computed where they rise evenly, and otherwise read from a literal. */
public final class NumberStore implements Store {
    /** A whole number over a power of ten up to this one, both exact, divides to the double that the literal gives. */
    private static final long MAX_DIVISOR = 1_000_000_000;

    /** For so few numbers, simple arithmetic counts for more than the space that they take. */
    private static final int FEW = 32;

    private final Kind kind;
    private final long divisor;
    private final boolean wide;
    private final long gap;
    private final boolean hasGaps;
    private final UnaryOperator<String> number;

    public NumberStore(GeneratedType type, Series series) {
        kind = series.type().kind();
        divisor = kind == Kind.DOUBLE ? divisor(series) : 1;
        wide = kind == Kind.LONG || divisor == 0;
        hasGaps = series.hasGaps();
        long[] numbers = new long[series.size()];
        present(series).forEach(at -> numbers[at] = kind == Kind.DOUBLE ? whole(series.real(at)) : series.whole(at));
        gap = hasGaps ? unused(present(series).mapToLong(at -> numbers[at]).toArray()) : 0;
        IntStream.range(0, numbers.length).filter(at -> !series.has(at)).forEach(at -> numbers[at] = gap);
        if (isProgression(numbers)) {
            long first = numbers.length == 0 ? 0 : numbers[0];
            long step = numbers.length < 2 ? 0 : numbers[1] - first;
            number = at -> Store.linear(at, step, first, wide);
        } else {
            number = new PackedNumbers(type, series, numbers, wide)::read;
        }
    }

    static boolean isProgression(Series series) {
        return series.type().isWhole()
                && !series.hasGaps()
                && isProgression(present(series).mapToLong(series::whole).toArray());
    }

    @Override
    public CodeBlock value(String at) {
        String stored = number.apply(at);
        return switch (kind) {
            case DOUBLE ->
                divisor == 0
                        ? CodeBlock.of("$T.longBitsToDouble($L)", Double.class, stored)
                        : CodeBlock.of("$L", divisor == 1 ? stored : Store.operand(stored) + " / " + divisor + ".0");
            case BOOLEAN -> CodeBlock.of("$L == 1", Store.operand(stored));
            // A cast of what is a char already would be a warning.
            case CHAR -> CodeBlock.of("$L", PackedNumbers.isChar(stored) ? stored : "(char) " + Store.operand(stored));
            default -> CodeBlock.of("$L", stored);
        };
    }

    @Override
    public String holds(String at, boolean present) {
        return hasGaps
                ? Store.operand(number.apply(at)) + (present ? " != " : " == ") + gap + (wide ? "L" : "")
                : String.valueOf(present);
    }

    private long whole(double real) {
        return divisor == 0 ? Double.doubleToLongBits(real) : Math.round(real * divisor);
    }

    /** The least power of ten that makes an int of every value, or 0. */
    private static long divisor(Series series) {
        double[] reals = present(series).mapToDouble(series::real).toArray();
        for (long power = 1; power <= MAX_DIVISOR; power *= 10) {
            double scale = (double) power;
            if (Arrays.stream(reals)
                    .allMatch(real -> Double.compare((int) Math.round(real * scale) / scale, real) == 0)) {
                return power;
            }
        }
        return 0;
    }

    /** A number that can mark the gaps: 0, or else one step below the least, where it widens nothing. */
    private long unused(long[] numbers) {
        long least = Arrays.stream(numbers).min().orElse(1);
        if (least > 0 && numbers.length < FEW) {
            return 0;
        }
        long below = least - PackedNumbers.commonStep(numbers, least);
        if (below < least && (wide || below >= Integer.MIN_VALUE)) {
            return below;
        }
        Set<Long> taken = Arrays.stream(numbers).boxed().collect(toSet());
        return LongStream.iterate(0, candidate -> candidate + 1)
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isProgression(long[] numbers) {
        return IntStream.range(2, numbers.length)
                .allMatch(at -> numbers[at] - numbers[at - 1] == numbers[1] - numbers[0]);
    }

    private static IntStream present(Series series) {
        return IntStream.range(0, series.size()).filter(series::has);
    }
}
