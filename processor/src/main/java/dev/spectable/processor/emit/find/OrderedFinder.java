package dev.spectable.processor.emit.find;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.Match;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.NumberStore;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.find.Segments.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row by ranges, floors and ceilings. Each such part of the key narrows a group of rows to a smaller one, by a
 * binary search without a loop, so that a constant folds. Ranges go first, and the nearest is sought among what is left.
 */
final class OrderedFinder {
    private static final Limit CUTS =
            new Limit(1_000_000, "range", "pieces into which the ranges of a key cut each other", "Split the table");

    /** Up to this many ints from the first bound to the last, each has an entry and nothing is searched. */
    private static final int DIRECT_SPAN = 1_024;

    private final GeneratedType type;
    private final String name;
    private final String title;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private long cuts;

    OrderedFinder(GeneratedType type, String name, String title) {
        this.type = type;
        this.name = name;
        this.title = title;
    }

    /** {@code picker} gives the number of one of the groups, or -1; it is not used where there is no exact part. */
    CodeBlock body(List<KeyPart> parts, List<List<Integer>> firstGroups, @Nullable CodeBlock picker) {
        List<KeyPart> ordered = parts.stream()
                .filter(part -> !part.isExact())
                .sorted(Comparator.comparing(part -> part.match() != Match.RANGE))
                .toList();
        String group = type.localName("group");
        List<List<Integer>> groups = firstGroups;
        CodeBlock found = picker;
        for (int level = 0; level < ordered.size(); level++) {
            if (found != null) {
                boolean declared = level > (picker == null ? 1 : 0);
                code.addStatement("$L$L = $L", declared ? "" : "int ", group, found)
                        .add(LookupSpec.guard(List.of(group + " < 0"), RowFinders.NONE));
            }
            Level search = new Level(ordered.get(level), groups, level == ordered.size() - 1);
            if (ordered.size() == 1) {
                return code.add(search.body(group)).build();
            }
            found = search.call(group);
            groups = search.next;
        }
        return code.addStatement("return $L", found).build();
    }

    /** The search by one part, in the segments of every group laid end to end. */
    private final class Level {
        private final KeyPart part;
        private final String stem;
        private final List<Segment> segments = new ArrayList<>();
        private final List<List<Integer>> next = new ArrayList<>();
        private final int[] firsts;
        private final int[] results;
        private int mostSegments;

        Level(KeyPart part, List<List<Integer>> groups, boolean isLast) {
            this.part = part;
            this.stem = name + MemberNames.capitalised(part.name());
            firsts = new int[groups.size() + 1];
            for (int group = 0; group < groups.size(); group++) {
                segments.addAll(Segments.of(part, groups.get(group), rows -> CUTS.check(cuts += rows, title)));
                firsts[group + 1] = segments.size();
                mostSegments = Math.max(mostSegments, segments.size() - firsts[group]);
            }
            results = new int[segments.size()];
            for (int i = 0; i < results.length; i++) {
                List<Integer> rows = segments.get(i).rows();
                results[i] = rows.isEmpty() ? -1 : isLast ? rows.get(0) : next.size();
                if (!rows.isEmpty()) {
                    next.add(rows);
                }
            }
        }

        CodeBlock call(String group) {
            MethodSpec.Builder method =
                    MethodSpec.methodBuilder(stem + "Search").returns(int.class).addCode(body(group));
            if (hasGroups()) {
                method.addParameter(int.class, group);
            }
            CodeBlock helper =
                    type.addHelper(method.addParameter(part.parameter().spec()), 0);
            return CodeBlock.of("$L($L$L)", helper, hasGroups() ? group + ", " : "", part.name());
        }

        CodeBlock body(String group) {
            boolean isShort = !hasGroups()
                    && kind() == Kind.INT
                    && results.length > 1
                    && segments.get(results.length - 1).start()
                                    - segments.get(1).start()
                            <= DIRECT_SPAN;
            return isShort ? direct() : search(group);
        }

        private CodeBlock direct() {
            long below = segments.get(1).start() - 1;
            long last = segments.get(results.length - 1).start();
            int[] byValue = new int[(int) (last - below + 1)];
            for (int i = 0; i < results.length; i++) {
                Arrays.fill(byValue, i == 0 ? 0 : (int) (segments.get(i).start() - below), byValue.length, results[i]);
            }
            String at = type.localName("at");
            return CodeBlock.builder()
                    .addStatement(
                            "int $1L = $2L",
                            at,
                            CodeBlock.of(
                                    "$1T.min($1T.max($2L, $3L), $4L)$5L",
                                    Math.class,
                                    part.name(),
                                    below,
                                    last,
                                    Store.linear("", 1, -below, false)))
                    .addStatement(
                            "return $L",
                            ints("Matches", "What matches each " + part.name() + " from " + below, byValue)
                                    .value(at))
                    .build();
        }

        private CodeBlock search(String group) {
            CodeBlock.Builder search = CodeBlock.builder();
            String at = type.localName("at");
            String end = type.localName("end");
            if (kind() == Kind.DOUBLE) {
                search.beginControlFlow("if ($T.isNaN($L))", Double.class, part.name())
                        .addStatement(RowFinders.NONE)
                        .endControlFlow();
            }
            if (hasGroups()) {
                Store starts = ints("Groups", "Where each group's runs of " + part.name() + " start", firsts);
                search.addStatement("int $L = $L", at, starts.value(group))
                        .addStatement("int $L = $L", end, starts.value(group + " + 1"));
            } else {
                search.addStatement("int $L = 0", at);
            }
            Store bounds = bounds();
            // One group's first step is uneven, so that every later probe stays inside it.
            int step = Integer.highestOneBit(mostSegments - 1);
            for (int jump = hasGroups() ? step : mostSegments - step; step > 0; step /= 2, jump = step) {
                String probe = at + " + " + jump;
                CodeBlock bound = bounds.value(probe);
                if (hasGroups()) {
                    search.addStatement("$L += $L < $L && $L >= $L ? $L : 0", at, probe, end, part.name(), bound, jump);
                } else if (kind() == Kind.INT) {
                    // The sign of the difference is a mask, so there is no branch to mispredict.
                    search.addStatement("$L += (int) (($L - 1L - $L) >> 63) & $L", at, bound, part.name(), jump);
                } else {
                    search.addStatement("$L += $L >= $L ? $L : 0", at, part.name(), bound, jump);
                }
            }
            return search.addStatement(
                            "return $L",
                            ints("Matches", "What matches in each run of " + part.name(), results)
                                    .value(at))
                    .build();
        }

        /** A group's first run starts at the least value of the type, which is never probed and so not stored. */
        private Store bounds() {
            List<@Nullable Object> starts = new ArrayList<>();
            segments.forEach(segment -> starts.add(Segments.content(part, segment.start())));
            IntStream.range(0, firsts.length - 1).forEach(group -> starts.set(firsts[group], null));
            return new NumberStore(
                    type,
                    Series.of(
                            stem + "Bounds",
                            "Where each run of " + part.name() + " starts",
                            part.values().type(),
                            starts));
        }

        private Store ints(String suffix, String meaning, int[] numbers) {
            return new NumberStore(type, Series.ofInts(stem + suffix, meaning, numbers));
        }

        private boolean hasGroups() {
            return firsts.length > 2;
        }

        private Kind kind() {
            return part.values().type().kind();
        }
    }
}
