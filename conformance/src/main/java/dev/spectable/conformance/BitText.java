package dev.spectable.conformance;

/** Converts between the vectors' text, where x is DTX, and the encoders' arrays. */
final class BitText {
    private static final String DIGITS = "01x";

    private BitText() {}

    static byte[] bytes(String text) {
        byte[] bits = new byte[text.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) DIGITS.indexOf(text.charAt(i));
        }
        return bits;
    }

    static String text(byte[] bits) {
        StringBuilder text = new StringBuilder();
        for (byte bit : bits) {
            text.append(DIGITS.charAt(bit));
        }
        return text.toString();
    }

    /** A 1 for each byte that equals {@code value}, with each run of {@code slotBits} starting on a word. */
    static long[] pack(byte[] bits, int value, int slotBits) {
        int wordsPerSlot = (slotBits + 63) / 64;
        long[] words = new long[bits.length / slotBits * wordsPerSlot];
        for (int i = 0; i < bits.length; i++) {
            if (bits[i] == value) {
                words[i / slotBits * wordsPerSlot + i % slotBits / 64] |= Long.MIN_VALUE >>> (i % slotBits % 64);
            }
        }
        return words;
    }

    static long[] pack(byte[] bits, int value) {
        return pack(bits, value, bits.length);
    }
}
