package dev.spectable.processor.emit.find;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.Stores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A perfect hash for many int keys of few bits, such as the codes of a 16-bit registry, that reads only two bytes. An
 * odd multiplier shuffles the keys without merging any. The upper bits of the product are a bucket, and the lower ones,
 * moved by the bucket's displacement, a slot. A slot and its bucket thus name one key, so the bucket is all to compare.
 */
public final class NarrowHash {
    private static final int BUCKET_BITS = 7;
    private static final int MIN_KEYS = 64;
    private static final int MAX_KEYS = 1_000;
    private static final int MAX_SLOTS_PER_KEY = 8;
    private static final int DISPLACEMENTS = 255;
    private static final int ATTEMPTS = 20;

    private final KeyPart key;
    private final int first;
    private final int last;
    private final int slotBits;
    private final int multiplier;
    private final int[] displacements = new int[1 << BUCKET_BITS];
    private final int[] rowsBySlot;

    private NarrowHash(KeyPart key, int first, int last, int slotBits, int multiplier) {
        this.key = key;
        this.first = first;
        this.last = last;
        this.slotBits = slotBits;
        this.multiplier = multiplier;
        this.rowsBySlot = new int[1 << slotBits];
    }

    /** Empty for keys of another shape, or if the seeded and bounded search fails. */
    public static Optional<NarrowHash> find(List<KeyPart> parts) {
        KeyPart key = parts.get(0);
        int count = key.values().size();
        boolean isOneInt =
                parts.size() == 1 && key.isExact() && key.values().type().kind() == Kind.INT;
        if (!isOneInt || count < MIN_KEYS || count > MAX_KEYS) {
            return Optional.empty();
        }
        List<Integer> rows = IntStream.range(0, count).boxed().toList();
        var keys = rows.stream().mapToLong(key.values()::whole).summaryStatistics();
        int slotBits = Math.max(bits(count + count / 2), bits(keys.getMax() - keys.getMin()) - BUCKET_BITS);
        if (1L << slotBits > (long) MAX_SLOTS_PER_KEY * count
                || KeyGrid.of(parts, rows).isPresent()) {
            return Optional.empty();
        }
        Random random = new Random(count);
        return Stream.generate(() -> random.nextInt(1 << (slotBits + BUCKET_BITS)) | 1)
                .limit(ATTEMPTS)
                .map(odd -> new NarrowHash(key, (int) keys.getMin(), (int) keys.getMax(), slotBits, odd))
                .filter(hash -> hash.place(rows))
                .findFirst();
    }

    /** The row in each slot, or -1. */
    public int[] rowsBySlot() {
        return rowsBySlot.clone();
    }

    /** Adds the method that gives a key's slot or -1, and returns the call to it. */
    public CodeBlock call(GeneratedType type, Stores stores) {
        String hash = type.localName("hash");
        String bucket = type.localName("bucket");
        String slot = type.localName("slot");
        int[] owners = Arrays.stream(rowsBySlot)
                .map(row -> row < 0 ? displacements.length + 1 : bucket(row) + 1)
                .toArray();
        MethodSpec.Builder method = MethodSpec.methodBuilder("slotOf")
                .returns(int.class)
                .addParameter(key.parameter().spec())
                .addCode(LookupSpec.guard(
                        List.of(key.name() + " < " + first, key.name() + " > " + last), RowFinders.NONE))
                .addStatement(
                        "int $L = $L * $L", hash, Store.operand(Store.linear(key.name(), 1, -first, false)), multiplier)
                .addStatement("int $L = ($L >>> $L) & $L", bucket, hash, slotBits, displacements.length - 1)
                .addStatement(
                        "int $L = ($L + $L) & $L",
                        slot,
                        hash,
                        stores.ints("moves", "What moves each bucket's keys to free slots", displacements)
                                .apply(bucket),
                        rowsBySlot.length - 1)
                .addStatement(
                        "return $L == $L + 1 ? $L : -1",
                        stores.ints("owners", "The bucket that has each slot, from 1", owners)
                                .apply(slot),
                        bucket,
                        slot);
        return CodeBlock.of("$L($L)", type.addHelper(method, 0), key.name());
    }

    private boolean place(List<Integer> rows) {
        Arrays.fill(rowsBySlot, -1);
        Arrays.fill(displacements, 1);
        List<List<Integer>> buckets = new ArrayList<>(rows.stream()
                .collect(Collectors.groupingBy(this::bucket, TreeMap::new, Collectors.toList()))
                .values());
        buckets.sort(Comparator.comparingInt(bucket -> -bucket.size()));
        for (List<Integer> bucket : buckets) {
            OptionalInt free = IntStream.rangeClosed(1, DISPLACEMENTS)
                    .filter(move -> bucket.stream().allMatch(row -> rowsBySlot[slot(row, move)] < 0))
                    .findFirst();
            if (free.isEmpty()) {
                return false;
            }
            displacements[bucket(bucket.get(0))] = free.getAsInt();
            bucket.forEach(row -> rowsBySlot[slot(row, free.getAsInt())] = row);
        }
        return true;
    }

    private int hash(int row) {
        return ((int) key.values().whole(row) - first) * multiplier;
    }

    private int bucket(int row) {
        return (hash(row) >>> slotBits) & (displacements.length - 1);
    }

    private int slot(int row, int displacement) {
        return (hash(row) + displacement) & (rowsBySlot.length - 1);
    }

    private static int bits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
