package dev.spectable.core.read.archive;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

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

    /** Whether a compound file keeps track of about as many bytes as it may have. POI sets memory aside for them all. */
    public static boolean hasPlausibleSectors(byte[] bytes, long maxSize) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(bytes, 0x30)).order(ByteOrder.LITTLE_ENDIAN);
        int sectorShift = header.getShort(0x1E);
        long tableSectors = Integer.toUnsignedLong(header.getInt(0x2C));
        return (sectorShift == 9 || sectorShift == 12) && (tableSectors - 1) << (2 * sectorShift - 2) <= 2 * maxSize;
    }

    private static boolean startsWith(byte[] bytes, String start) {
        return bytes.length >= start.length()
                && new String(bytes, 0, start.length(), StandardCharsets.ISO_8859_1).equals(start);
    }
}
