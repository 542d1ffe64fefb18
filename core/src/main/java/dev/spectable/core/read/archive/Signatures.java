package dev.spectable.core.read.archive;

import java.nio.charset.StandardCharsets;

/** Tells containers apart by their first bytes, since files are often saved under the wrong extension. */
public final class Signatures {
    private Signatures() {}

    public static boolean isZip(byte[] bytes) {
        return startsWith(bytes, "PK");
    }

    /** The container of binary Office files, of embedded objects, and of any Office file that has a password. */
    public static boolean isCompoundFile(byte[] bytes) {
        return startsWith(bytes, "\u00D0\u00CF\u0011\u00E0");
    }

    private static boolean startsWith(byte[] bytes, String start) {
        return bytes.length >= start.length()
                && new String(bytes, 0, start.length(), StandardCharsets.ISO_8859_1).equals(start);
    }
}
