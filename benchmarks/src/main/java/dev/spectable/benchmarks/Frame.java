package dev.spectable.benchmarks;

import java.util.Random;

/** Seeded random input for one format, with DTX among its bytes, and room for the output. */
final class Frame {
    private static final int SLOTS = 15;

    final DpchFormat format;
    final JvmDpchFormat jvmFormat;
    final int tpc;
    final int[] tfci;
    final byte[] bytes;
    final byte[] bytes1;
    final byte[] bytes2;
    final long[] words;
    final long[] words1;
    final long[] words2;
    final ByteBaseline byteBaseline;
    final PackedBaseline packedBaseline;

    Frame(String name) {
        Random random = new Random(1);
        format = DpchFormat.of(name);
        jvmFormat = JvmDpchFormat.of(name);
        tpc = random.nextInt(1 << SLOTS);
        tfci = random.ints(SLOTS, 0, 1 << format.tfciBits()).toArray();
        bytes = new byte[SLOTS * format.dataBits()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) random.nextInt(DpchEncoder.DTX + 1);
        }
        bytes1 = new byte[SLOTS * format.bitsPerSlot()];
        bytes2 = new byte[bytes1.length];
        words = random.longs((bytes.length + 63) / 64).toArray();
        words1 = new long[SLOTS * format.wordsPerSlot()];
        words2 = new long[words1.length];
        byteBaseline = new ByteBaseline(format);
        packedBaseline = new PackedBaseline(format);
    }

    void generatedBytes() {
        DpchEncoder.encodeFrame(format, bytes, tpc, tfci, bytes1, bytes2);
    }

    void generatedBytesForJvm() {
        JvmDpchEncoder.encodeFrame(jvmFormat, bytes, tpc, tfci, bytes1, bytes2);
    }

    void baselineBytes() {
        byteBaseline.encodeFrame(bytes, tpc, tfci, bytes1, bytes2);
    }

    void generatedPacked() {
        DpchEncoder.encodeFrame(format, words, tpc, tfci, words1, words2);
    }

    void baselinePacked() {
        packedBaseline.encodeFrame(words, tpc, tfci, words1, words2);
    }
}
