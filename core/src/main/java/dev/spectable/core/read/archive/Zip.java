package dev.spectable.core.read.archive;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.read.common.SourceFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** A zip archive in memory, read through its directory, so that only the entries asked for are unpacked. */
public final class Zip {
    private static final Limit ENTRIES =
            new Limit(65_535, "entries", "files in an archive", "Save just the table you need in a file of its own");

    private static final int END = 0x06054B50;
    private static final int END_64_LOCATOR = 0x07064B50;
    private static final int DIRECTORY_ENTRY = 0x02014B50;
    private static final int LOCAL_ENTRY = 0x04034B50;
    private static final int END_LENGTH = 22;
    private static final int LOCATOR_LENGTH = 20;
    private static final long IN_EXTRA_FIELD = 0xFFFF_FFFFL;
    private static final int STORED = 0;
    private static final int DEFLATED = 8;
    private static final String BROKEN = "its zip archive is broken";

    /** A file in the archive. Its name is only ever compared, never used as a path. */
    public record Entry(String name, boolean isEncrypted, int method, long crc, long size, long packed, long offset) {}

    private final String file;
    private final ByteBuffer bytes;
    private final Function<String, Refusal> damaged;
    private final List<Entry> entries = new ArrayList<>();

    /** {@code damaged} words the refusal, given what is wrong. */
    public Zip(SourceFile source, Function<String, Refusal> damaged) {
        this.file = source.name();
        this.bytes = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        this.damaged = damaged;
        try {
            readDirectory();
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged.apply(BROKEN);
        }
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public byte[] unpack(Entry entry) {
        if (entry.isEncrypted()) {
            throw damaged.apply(Phrases.quote(entry.name()) + " in it needs a password");
        }
        if (entry.method() != STORED && entry.method() != DEFLATED) {
            throw damaged.apply(Phrases.quote(entry.name()) + " in it is packed by a method other than Deflate");
        }
        Limit.UNPACKED_SIZE.check(entry.size(), file);
        try {
            int header = Math.toIntExact(entry.offset());
            ByteBuffer packed =
                    bytes.slice(header + 30 + u16(header + 26) + u16(header + 28), Math.toIntExact(entry.packed()));
            byte[] content = new byte[(int) entry.size()];
            if (entry.method() == STORED) {
                packed.get(0, content);
            } else {
                inflate(packed, content);
            }
            CRC32 crc = new CRC32();
            crc.update(content);
            if (bytes.getInt(header) != LOCAL_ENTRY || crc.getValue() != entry.crc()) {
                throw damaged.apply(BROKEN);
            }
            return content;
        } catch (IndexOutOfBoundsException | ArithmeticException | DataFormatException e) {
            throw damaged.apply(BROKEN);
        }
    }

    /** Never writes past the size that the directory states; the checksum shows whether that was all. */
    private static void inflate(ByteBuffer packed, byte[] content) throws DataFormatException {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed);
            for (int at = 0; at < content.length; ) {
                int count = inflater.inflate(content, at, content.length - at);
                if (count == 0) {
                    throw new DataFormatException();
                }
                at += count;
            }
        } finally {
            inflater.end();
        }
    }

    private void readDirectory() {
        int end = bytes.limit() - END_LENGTH;
        while (bytes.getInt(end) != END) {
            end--;
        }
        long count = u16(end + 10);
        long start = u32(end + 16);
        if (end >= LOCATOR_LENGTH && bytes.getInt(end - LOCATOR_LENGTH) == END_64_LOCATOR) {
            int end64 = Math.toIntExact(u63(end - 12));
            count = u63(end64 + 32);
            start = u63(end64 + 48);
        }
        ENTRIES.check(count, file);
        int at = Math.toIntExact(start);
        for (int i = 0; i < count; i++) {
            entries.add(readEntry(at));
            at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
        }
    }

    private Entry readEntry(int at) {
        if (bytes.getInt(at) != DIRECTORY_ENTRY) {
            throw damaged.apply(BROKEN);
        }
        int nameLength = u16(at + 28);
        String name = new String(bytes.array(), at + 46, nameLength, StandardCharsets.UTF_8).replace('\\', '/');
        long[] sizesAndOffset = {u32(at + 24), u32(at + 20), u32(at + 42)};
        int extra = at + 46 + nameLength;
        for (int end = extra + u16(at + 30); extra + 4 <= end; extra += 4 + u16(extra + 2)) {
            boolean isZip64 = u16(extra) == 1;
            for (int i = 0, field = extra + 4; isZip64 && i < sizesAndOffset.length; i++) {
                if (sizesAndOffset[i] == IN_EXTRA_FIELD) {
                    sizesAndOffset[i] = u63(field);
                    field += Long.BYTES;
                }
            }
        }
        boolean isEncrypted = (u16(at + 8) & 1) != 0;
        return new Entry(
                name, isEncrypted, u16(at + 10), u32(at + 16), sizesAndOffset[0], sizesAndOffset[1], sizesAndOffset[2]);
    }

    private int u16(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private long u63(int at) {
        return bytes.getLong(at) & Long.MAX_VALUE;
    }
}
