package dev.spectable.processor.emit.find;

import dev.spectable.Match;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;

/** Cuts the values of one argument into runs, in each of which the same rows match. */
final class Segments {
    /** It ends where the next one starts. The start is an {@link #ordinal}. */
    record Segment(long start, List<Integer> rows) {}

    private Segments() {}

    /** In ascending order, from the least value of the type. {@code work} is told how many rows each one takes. */
    static List<Segment> of(KeyPart part, List<Integer> rows, IntConsumer work) {
        NavigableMap<Long, List<Integer>> starts = by(part.values(), rows);
        NavigableMap<Long, List<Integer>> runs = new TreeMap<>();
        long least = -greatest(part) - (part.values().type().isWhole() ? 1 : 0);
        runs.put(least, List.of());
        if (part.match() == Match.FLOOR) {
            runs.putAll(starts);
        } else if (part.match() == Match.CEILING) {
            long start = least;
            for (Map.Entry<Long, List<Integer>> ceiling : starts.entrySet()) {
                runs.put(start, ceiling.getValue());
                start = ceiling.getKey() + 1;
                if (ceiling.getKey() < greatest(part)) {
                    runs.put(start, List.of());
                }
            }
        } else {
            NavigableMap<Long, List<Integer>> ends = by(part.highs(), rows);
            Set<Long> cuts = new TreeSet<>(starts.keySet());
            ends.headMap(greatest(part)).keySet().forEach(end -> cuts.add(end + 1));
            Set<Integer> open = new TreeSet<>();
            for (long cut : cuts) {
                if (cut > least) {
                    ends.getOrDefault(cut - 1, List.of()).forEach(open::remove);
                }
                open.addAll(starts.getOrDefault(cut, List.of()));
                work.accept(open.size());
                runs.put(cut, List.copyOf(open));
            }
        }
        return runs.entrySet().stream()
                .map(run -> new Segment(run.getKey(), run.getValue()))
                .toList();
    }

    /** The value that an ordinal stands for, as the content of a series. */
    static Object content(KeyPart part, long ordinal) {
        return part.values().type().isWhole()
                ? BigDecimal.valueOf(ordinal)
                : (Object) (Double.longBitsToDouble(Math.abs(ordinal)) * (ordinal < 0 ? -1 : 1));
    }

    /** Numbers all the values of a type in their order, with none left out, so that the next double is one more. */
    private static long ordinal(Series series, int at) {
        return series.type().isWhole()
                ? series.whole(at)
                : Double.doubleToLongBits(Math.abs(series.real(at))) * (series.real(at) < 0 ? -1 : 1);
    }

    private static long greatest(KeyPart part) {
        Kind kind = part.values().type().kind();
        return kind == Kind.INT
                ? Integer.MAX_VALUE
                : kind == Kind.LONG ? Long.MAX_VALUE : Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    }

    private static NavigableMap<Long, List<Integer>> by(Series series, List<Integer> rows) {
        NavigableMap<Long, List<Integer>> groups = new TreeMap<>();
        rows.forEach(row -> groups.computeIfAbsent(ordinal(series, row), unused -> new ArrayList<>(1))
                .add(row));
        return groups;
    }
}
