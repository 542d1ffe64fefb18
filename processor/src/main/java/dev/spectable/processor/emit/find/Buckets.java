package dev.spectable.processor.emit.find;

import dev.spectable.processor.emit.find.Segments.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A short cut into a binary search over whole numbers. A key is clamped to the span of the bounds, and its upper bits
 * pick the segment from which few steps are left, or none.
 */
final class Buckets {
    private static final int FEW_BUCKETS = 1_024;
    private static final int BUCKETS_PER_SEGMENT = 2;

    /** The greatest key of the first segment, and the least of the last. */
    final long least;

    final long greatest;
    final int shift;

    /** For each bucket, the segment at which the search starts. */
    final int[] starts;

    /** How many segments the search covers: a power of two. */
    final int window;

    private Buckets(List<Segment> segments, int shift) {
        this.least = segments.get(1).start() - 1;
        this.greatest = segments.get(segments.size() - 1).start();
        this.shift = shift;
        starts = new int[(int) ((greatest - least) >>> shift) + 1];
        int segment = 0;
        int most = 1;
        for (int bucket = 0; bucket < starts.length; bucket++) {
            long first = least + ((long) bucket << shift);
            long last = bucket == starts.length - 1 ? greatest : first + (1L << shift) - 1;
            segment = holder(segments, segment, first);
            starts[bucket] = segment;
            most = Math.max(most, holder(segments, segment, last) - segment + 1);
        }
        window = Integer.highestOneBit(2 * most - 1);
        // Near the end, the search starts early enough to probe only what exists.
        Arrays.setAll(starts, bucket -> Math.min(starts[bucket], segments.size() - window));
    }

    /** The fewest buckets that leave the fewest steps, unless they would save too little. */
    static Optional<Buckets> of(List<Segment> segments) {
        if (segments.size() < 2) {
            return Optional.empty();
        }
        long span = segments.get(segments.size() - 1).start() - segments.get(1).start() + 1;
        if (span <= 0) {
            // It has overflowed.
            return Optional.empty();
        }
        int most = Math.max(FEW_BUCKETS, BUCKETS_PER_SEGMENT * segments.size());
        int shift = 0;
        while (span >>> shift >= most) {
            shift++;
        }
        Buckets best = new Buckets(segments, shift);
        while (best.starts.length > 1) {
            Buckets fewer = new Buckets(segments, best.shift + 1);
            if (fewer.window > best.window) {
                break;
            }
            best = fewer;
        }
        return best.window == 1 || best.window <= segments.size() / 4 ? Optional.of(best) : Optional.empty();
    }

    private static int holder(List<Segment> segments, int from, long key) {
        int segment = from;
        while (segment + 1 < segments.size() && segments.get(segment + 1).start() <= key) {
            segment++;
        }
        return segment;
    }
}
