package dev.spectable.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** A stream of two-part keys, too long for a branch predictor to learn. */
@OperationsPerInvocation(KeyedLookups.KEYS)
public abstract class KeyedLookups extends SteadyState {
    static final int KEYS = 1 << 16;

    @Param({"random", "sequential"})
    public String order = "random";

    final byte[] firsts = new byte[KEYS];
    final byte[] seconds = new byte[KEYS];

    protected KeyedLookups() {}

    final void drawKeys(int[] firstChoices, int[] secondChoices) {
        Random random = new Random(3);
        int combinations = firstChoices.length * secondChoices.length;
        for (int i = 0; i < KEYS; i++) {
            int key = order.equals("random") ? random.nextInt(combinations) : i % combinations;
            firsts[i] = (byte) firstChoices[key / secondChoices.length];
            seconds[i] = (byte) secondChoices[key % secondChoices.length];
        }
    }

    /** Each benchmark runs in a JVM of its own, where this call site sees one lookup and inlines it. */
    final int sum(java.util.function.IntBinaryOperator lookup) {
        int sum = 0;
        for (int i = 0; i < KEYS; i++) {
            sum += lookup.applyAsInt(firsts[i], seconds[i]);
        }
        return sum;
    }
}
