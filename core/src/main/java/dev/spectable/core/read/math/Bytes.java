package dev.spectable.core.read.math;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A cursor over little-endian data that refuses to pass its end. */
final class Bytes {
    private final byte[] data;
    private int position;

    Bytes(byte[] data) {
        this.data = data;
    }

    static NotUnderstood damaged() {
        return new NotUnderstood("a damaged equation object");
    }

    int remaining() {
        return data.length - position;
    }

    int peek() {
        if (remaining() == 0) {
            throw damaged();
        }
        return data[position] & 0xFF;
    }

    int u8() {
        int value = peek();
        position++;
        return value;
    }

    int u16() {
        return u8() | (u8() << 8);
    }

    long u32() {
        return u16() | ((long) u16() << 16);
    }

    /** Text that ends with a zero. */
    String string() {
        StringBuilder text = new StringBuilder();
        for (int c = u8(); c != 0; c = u8()) {
            text.append((char) c);
        }
        return text.toString();
    }

    void skip(long count) {
        if (count < 0 || count > remaining()) {
            throw damaged();
        }
        position += (int) count;
    }

    byte[] take(long count) {
        int start = position;
        skip(count);
        return Arrays.copyOfRange(data, start, position);
    }

    /** Passes over this text if it comes next. */
    boolean accept(String text) {
        byte[] wanted = text.getBytes(StandardCharsets.ISO_8859_1);
        boolean found = remaining() >= wanted.length
                && Arrays.equals(data, position, position + wanted.length, wanted, 0, wanted.length);
        position += found ? wanted.length : 0;
        return found;
    }
}
