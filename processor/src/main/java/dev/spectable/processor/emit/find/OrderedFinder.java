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
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row by ranges, floors and ceilings. Each such part of the key narrows a group of rows to a smaller one, by a
 * binary search without a loop, so that a constant folds. Ranges go first, and the nearest is sought among what is left.
 */
final class OrderedFinder {
    private static final Limit CUTS =
            new Limit(1_000_000, "range", "pieces into which the ranges of a key cut each other", "Split the table");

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
            CodeBlock.Builder search = CodeBlock.builder();
            String at = type.localName("at");
            Optional<Buckets> shortCut = hasGroups() || kind() == Kind.DOUBLE ? Optional.empty() : Buckets.of(segments);
            int window = shortCut.map(buckets -> buckets.window).orElse(mostSegments);
            if (kind() == Kind.DOUBLE) {
                search.beginControlFlow("if ($T.isNaN($L))", Double.class, part.name())
                        .addStatement(RowFinders.NONE)
                        .endControlFlow();
            }
            if (shortCut.isPresent()) {
                String bucket = addBucket(search, shortCut.get());
                int[] starts = shortCut.get().starts;
                if (window == 1) {
                    int[] matches =
                            Arrays.stream(starts).map(start -> results[start]).toArray();
                    Store store = ints("Matches", "What matches in each bucket of " + part.name(), matches);
                    return search.addStatement("return $L", store.value(bucket)).build();
                }
                Store store = ints("Buckets", "The run from which to search each bucket of " + part.name(), starts);
                search.addStatement("int $L = $L", at, store.value(bucket));
            } else if (hasGroups()) {
                Store starts = ints("Groups", "Where each group's runs of " + part.name() + " start", firsts);
                search.addStatement("int $L = $L", at, starts.value(group))
                        .addStatement("int $L = $L", type.localName("end"), starts.value(group + " + 1"));
            } else {
                search.addStatement("int $L = 0", at);
            }
            addSteps(search, at, window);
            Store matches = ints("Matches", "What matches in each run of " + part.name(), results);
            return search.addStatement("return $L", matches.value(at)).build();
        }

        private String addBucket(CodeBlock.Builder search, Buckets buckets) {
            boolean wide = kind() == Kind.LONG;
            String suffix = wide ? "L" : "";
            String clamped = type.localName("clamped");
            String offset = Store.linear(clamped, 1, -buckets.least, wide);
            String bucket = buckets.shift == 0 ? offset : Store.operand(offset) + " >>> " + buckets.shift;
            search.addStatement(
                    "$1L $2L = $3T.min($3T.max($4L, $5L), $6L)",
                    wide ? "long" : "int",
                    clamped,
                    Math.class,
                    part.name(),
                    buckets.least + suffix,
                    buckets.greatest + suffix);
            search.addStatement(
                    "int $L = $L", type.localName("bucket"), wide ? "(int) " + Store.operand(bucket) : bucket);
            return type.localName("bucket");
        }

        /** Without groups the first step is uneven, so that every later probe stays inside the window. */
        private void addSteps(CodeBlock.Builder search, String at, int window) {
            Store bounds = bounds();
            int step = Integer.highestOneBit(window - 1);
            for (int jump = hasGroups() ? step : window - step; step > 0; step /= 2, jump = step) {
                String probe = at + " + " + jump;
                CodeBlock bound = bounds.value(probe);
                if (hasGroups()) {
                    search.addStatement(
                            "$L += $L < $L && $L >= $L ? $L : 0",
                            at,
                            probe,
                            type.localName("end"),
                            part.name(),
                            bound,
                            jump);
                } else if (kind() == Kind.INT) {
                    // The sign of the difference is a mask, so there is no branch to mispredict.
                    search.addStatement(
                            "$L += (int) (($L - 1L - $L) >> 63) & $L",
                            at,
                            Store.operand(bound.toString()),
                            part.name(),
                            jump);
                } else {
                    search.addStatement("$L += $L >= $L ? $L : 0", at, part.name(), bound, jump);
                }
            }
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
