package dev.spectable.processor;

import static java.util.stream.Collectors.joining;

import dev.spectable.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded table with a key of a given shape, and the answers that a plain scan of its rows gives. */
final class RandomTable {
    /** One part of the key. The spread is the span of its numbers, or 0 for the whole type. */
    record Part(String type, Match match, long spread) {
        static Part parse(String text) {
            String[] words = text.strip().split(" ", -1);
            return new Part(words[0], Match.valueOf(words[1]), Long.parseLong(words[2]));
        }
    }

    /** The key's low and high ends are equal unless it is a range. A value that is absent is not in the map. */
    record Row(List<Object> lows, List<Object> highs, Map<String, Object> values) {}

    static final List<String> COLUMNS = List.of("small", "any", "wide", "rate", "real", "on", "letter", "text", "unit");

    private static final List<String> TYPES =
            List.of("int", "int", "long", "double", "double", "boolean", "char", "String", "TimeUnit");
    private static final List<String> WORDS =
            List.of("Aa", "BB", "C#", "AaAa", "BBBB", "AaBB", "x|y", "\\u0041", "*/", "é€");

    final List<Part> parts;
    final List<Row> rows = new ArrayList<>();
    private final Random random;

    RandomTable(List<Part> parts, int size, long seed) {
        this.parts = parts;
        this.random = new Random(seed);
        for (int tries = 0; tries < 3 * size && rows.size() < size; tries++) {
            List<Object> lows = parts.stream().map(this::key).toList();
            List<Object> highs = IntStream.range(0, parts.size())
                    .mapToObj(
                            i -> parts.get(i).match == Match.RANGE ? plus(lows.get(i), random.nextInt(4)) : lows.get(i))
                    .toList();
            Row row = new Row(lows, highs, values());
            if (rows.stream().noneMatch(other -> overlaps(row, other))) {
                rows.add(row);
            }
        }
    }

    String methods() {
        return IntStream.range(0, parts.size())
                        .mapToObj(i -> "@Key(match = Match." + parts.get(i).match + ") " + parts.get(i).type + " k" + i
                                + "();")
                        .collect(joining(" "))
                + IntStream.range(0, COLUMNS.size())
                        .mapToObj(i -> " @Column(absent = \"none\") " + TYPES.get(i) + " " + COLUMNS.get(i) + "();")
                        .collect(joining());
    }

    String csv() {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, parts.size()).forEach(i -> text.append("k").append(i).append(','));
        text.append(String.join(",", COLUMNS)).append('\n');
        for (Row row : rows) {
            for (int i = 0; i < parts.size(); i++) {
                text.append(row.lows.get(i))
                        .append(row.lows.get(i).equals(row.highs.get(i)) ? "" : " to " + row.highs.get(i))
                        .append(',');
            }
            text.append(COLUMNS.stream()
                    .map(column -> String.valueOf(row.values.getOrDefault(column, "none")))
                    .collect(joining(",", "", "\n")));
        }
        return text.toString();
    }

    /** The rows' own keys and their neighbours, random keys, and each type's extremes and null. */
    List<Object[]> probes() {
        List<Object[]> probes = new ArrayList<>();
        for (int n = 0; n < Math.min(rows.size(), 150); n++) {
            Row row = rows.get(rows.size() <= 150 ? n : random.nextInt(rows.size()));
            probes.add(row.lows.toArray());
            probes.add(row.highs.toArray());
            probes.add(parts.stream().map(this::key).toArray());
            for (int i = 0; i < parts.size(); i++) {
                List<Object> changes = new ArrayList<>(n < 2 ? extremes(parts.get(i).type) : List.of());
                changes.addAll(List.of(plus(row.lows.get(i), -1), plus(row.highs.get(i), 1)));
                if (row.lows.get(i) instanceof Double low) {
                    changes.addAll(List.of(Math.nextDown(low), Math.nextUp((Double) row.highs.get(i))));
                }
                for (Object change : changes) {
                    Object[] probe = row.lows.toArray();
                    probe[i] = change;
                    probes.add(probe);
                }
            }
        }
        return probes;
    }

    /** The number of the row that this key finds, or -1. */
    int find(Object[] key) {
        List<Integer> left = IntStream.range(0, rows.size()).boxed().collect(Collectors.toList());
        for (boolean nearest : new boolean[] {false, true}) {
            for (int i = 0; i < parts.size(); i++) {
                Match match = parts.get(i).match;
                if (nearest == (match == Match.FLOOR || match == Match.CEILING)) {
                    narrow(left, i, key[i]);
                }
            }
        }
        return left.isEmpty() ? -1 : left.get(0);
    }

    private void narrow(List<Integer> left, int i, Object key) {
        Match match = parts.get(i).match;
        left.removeIf(row -> (match != Match.CEILING
                        && !atMost(rows.get(row).lows.get(i), key))
                || (match != Match.FLOOR && !atMost(key, rows.get(row).highs.get(i))));
        if (match == Match.FLOOR || match == Match.CEILING) {
            left.stream()
                    .map(row -> rows.get(row).lows.get(i))
                    .reduce((a, b) -> atMost(a, b) == (match == Match.FLOOR) ? b : a)
                    .ifPresent(best ->
                            left.removeIf(row -> !rows.get(row).lows.get(i).equals(best)));
        }
    }

    private boolean overlaps(Row one, Row other) {
        return IntStream.range(0, parts.size())
                .allMatch(i ->
                        atMost(one.lows.get(i), other.highs.get(i)) && atMost(other.lows.get(i), one.highs.get(i)));
    }

    /** Other things than numbers are in no order, so they are at most each other only when equal. */
    private static boolean atMost(Object left, Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a <= b;
        }
        return (left instanceof Number a && right instanceof Number b)
                ? a.longValue() <= b.longValue()
                : Objects.equals(left, right);
    }

    private Object key(Part part) {
        boolean edge = part.spread == 0 && part.match != Match.RANGE && random.nextInt(20) == 0;
        long number = part.spread == 0 ? random.nextLong() : random.nextLong(part.spread) - part.spread / 4;
        return switch (part.type) {
            case "int", "long" ->
                edge
                        ? extremes(part.type).get(random.nextInt(2))
                        : part.type.equals("int") ? (Object) (int) number : (Object) number;
            case "double" -> (Object) ((int) number / 8.0);
            case "char" -> (Object) (char) ('A' + random.nextInt(26));
            case "boolean" -> random.nextBoolean();
            case "String" -> part.spread == 0 ? WORDS.get(random.nextInt(WORDS.size())) : "w" + number;
            default -> List.of(TimeUnit.values()).get(random.nextInt(6));
        };
    }

    private Map<String, Object> values() {
        List<Object> all = List.of(
                random.nextInt(9) * 8,
                random.nextInt(30) == 0 ? Integer.MIN_VALUE : random.nextInt(),
                random.nextInt(30) == 0 ? Long.MIN_VALUE : random.nextLong(),
                random.nextInt(-9_999, 9_999) / 100.0,
                random.nextInt(30) == 0 ? -0.0 : random.nextGaussian() * 1e6,
                random.nextBoolean(),
                (char) random.nextInt('a', 'z'),
                WORDS.get(random.nextInt(WORDS.size())) + random.nextInt(500),
                List.of(TimeUnit.values()).get(random.nextInt(7)));
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            // Every other column has gaps, and which ones depends on the key.
            if ((i + parts.get(0).type.length()) % 2 == 0 || random.nextInt(8) > 0) {
                values.put(COLUMNS.get(i), all.get(i));
            }
        }
        return values;
    }

    private static Object plus(Object key, int amount) {
        if (key instanceof Integer number) {
            return number + amount;
        }
        if (key instanceof Long number) {
            return number + amount;
        }
        return key instanceof Double number
                ? (Object) (number + amount)
                : key instanceof String text ? text + amount : key;
    }

    private static List<Object> extremes(String type) {
        return switch (type) {
            case "int" -> List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, 0, -1);
            case "long" -> List.of(Long.MIN_VALUE, Long.MAX_VALUE, 0L, 1L << 32);
            case "double" ->
                List.of(
                        Double.NaN,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        Double.MAX_VALUE,
                        Double.MIN_VALUE,
                        -0.0,
                        0.0);
            case "char" -> List.of(Character.MIN_VALUE, Character.MAX_VALUE);
            case "boolean" -> List.of(true, false);
            case "String" -> Arrays.asList(null, "", "C#C#");
            default -> Arrays.asList(null, TimeUnit.DAYS);
        };
    }
}
