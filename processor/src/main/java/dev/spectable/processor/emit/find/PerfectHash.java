package dev.spectable.processor.emit.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Gives each of a set of hashes a slot of its own: the top bits of a product, XORed if need be with a displacement that
 * a second product picks. The search is seeded, and its work is bounded by a multiple of the number of hashes.
 */
final class PerfectHash {
    /** 2^64 over the golden ratio, whose multiples spread evenly. */
    static final long MIXER = 0x9E37_79B9_7F4A_7C15L;

    private static final int MAX_PLAIN_BITS = 9;
    private static final int PLAIN_ATTEMPTS = 4_000;
    private static final int DISPLACED_ATTEMPTS = 40;
    private static final int PROBES_PER_HASH = 100;

    final long multiplier;
    final int bits;
    final long bucketMultiplier;

    /** Empty where the first product suffices; otherwise a power of two of them. */
    final int[] displacements;

    private PerfectHash(long multiplier, int bits, long bucketMultiplier, int[] displacements) {
        this.multiplier = multiplier;
        this.bits = bits;
        this.bucketMultiplier = bucketMultiplier;
        this.displacements = displacements;
    }

    /** Empty if the search fails. The hashes must differ. */
    static Optional<PerfectHash> find(long[] hashes) {
        Random random = new Random(hashes.length);
        int leastBits = bitsFor(hashes.length);
        for (int bits = leastBits; bits <= MAX_PLAIN_BITS; bits++) {
            // The chance that no two collide is about e to the minus this.
            boolean isPromising = (long) hashes.length * hashes.length / (2L << bits) < 8;
            for (int attempt = 0; isPromising && attempt < PLAIN_ATTEMPTS; attempt++) {
                PerfectHash plain = new PerfectHash(random.nextLong() | 1, bits, 0, new int[0]);
                if (plain.separates(hashes)) {
                    return Optional.of(plain);
                }
            }
        }
        int bits = bitsFor(hashes.length + hashes.length / 4);
        for (int attempt = 0; attempt < DISPLACED_ATTEMPTS; attempt++) {
            int[] displacements = new int[1 << Math.max(1, bits - 1)];
            PerfectHash displaced = new PerfectHash(random.nextLong() | 1, bits, random.nextLong() | 1, displacements);
            if (displaced.displace(hashes)) {
                return Optional.of(displaced);
            }
        }
        return Optional.empty();
    }

    /** A hash that may give several the same slot. */
    static PerfectHash imperfect(int count) {
        return new PerfectHash(MIXER, bitsFor(2 * count), 0, new int[0]);
    }

    int bucketBits() {
        return Integer.numberOfTrailingZeros(displacements.length);
    }

    int slot(long hash) {
        return home(hash) ^ (displacements.length == 0 ? 0 : displacements[bucket(hash)]);
    }

    private int home(long hash) {
        return (int) ((hash * multiplier) >>> (Long.SIZE - bits));
    }

    private int bucket(long hash) {
        return (int) ((hash * bucketMultiplier) >>> (Long.SIZE - bucketBits()));
    }

    private boolean separates(long[] hashes) {
        boolean[] taken = new boolean[1 << bits];
        for (long hash : hashes) {
            if (taken[home(hash)]) {
                return false;
            }
            taken[home(hash)] = true;
        }
        return true;
    }

    /** Fills in the displacements, for the fullest buckets first. */
    private boolean displace(long[] hashes) {
        Map<Integer, Set<Integer>> homesByBucket = new LinkedHashMap<>();
        for (long hash : hashes) {
            if (!homesByBucket
                    .computeIfAbsent(bucket(hash), unused -> new HashSet<>(4))
                    .add(home(hash))) {
                return false;
            }
        }
        List<Map.Entry<Integer, Set<Integer>>> buckets = new ArrayList<>(homesByBucket.entrySet());
        buckets.sort(Comparator.comparingInt(bucket -> -bucket.getValue().size()));
        boolean[] taken = new boolean[1 << bits];
        long probes = (long) PROBES_PER_HASH * hashes.length;
        for (Map.Entry<Integer, Set<Integer>> bucket : buckets) {
            int displacement = 0;
            while (collides(bucket.getValue(), displacement, taken)) {
                probes -= bucket.getValue().size();
                if (++displacement == taken.length || probes < 0) {
                    return false;
                }
            }
            for (int home : bucket.getValue()) {
                taken[home ^ displacement] = true;
            }
            displacements[bucket.getKey()] = displacement;
        }
        return true;
    }

    private static boolean collides(Set<Integer> homes, int displacement, boolean[] taken) {
        for (int home : homes) {
            if (taken[home ^ displacement]) {
                return true;
            }
        }
        return false;
    }

    private static int bitsFor(int count) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(count - 1));
    }
}
