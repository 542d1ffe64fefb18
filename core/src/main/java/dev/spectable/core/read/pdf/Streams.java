package dev.spectable.core.read.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.filter.FilterFactory;
import org.jspecify.annotations.Nullable;

/** Unpacks a PDF's streams. PDFBox would take any size, and would pass off the start of a damaged one as the whole. */
final class Streams {
    private static final Set<String> TEXT_FILTERS = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx",
            "RunLengthDecode",
            "RL",
            "Crypt");

    private final String file;

    Streams(String file) {
        this.file = file;
    }

    byte[] unpack(@Nullable COSBase object) throws IOException {
        if (!(object instanceof COSStream stream)) {
            throw new IOException("a stream is missing");
        }
        if (stream.getLength() == 0) {
            return new byte[0];
        }
        byte[] bytes;
        try (InputStream raw = stream.createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        List<COSBase> filters = itemsOf(stream.getFilters());
        for (int i = 0; i < filters.size(); i++) {
            if (i > 4 || !(filters.get(i) instanceof COSName name) || !TEXT_FILTERS.contains(name.getName())) {
                throw new IOException("a stream is packed in an unknown way");
            }
            Bounded out = new Bounded();
            if (name.getName().startsWith("Fl") && !stream.containsKey(COSName.DECODE_PARMS)) {
                inflate(bytes, out);
            } else {
                FilterFactory.INSTANCE.getFilter(name).decode(new ByteArrayInputStream(bytes), out, stream, i);
            }
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /** The streams of an array as one, since a page's content may be cut anywhere between two tokens. */
    byte[] unpackAll(@Nullable COSBase streams) throws IOException {
        Bounded all = new Bounded();
        for (COSBase stream : itemsOf(streams)) {
            all.writeBytes(unpack(stream));
            all.write('\n');
        }
        return all.toByteArray();
    }

    /** The items of an array; anything else stands for an array of itself. */
    static List<COSBase> itemsOf(@Nullable COSBase object) {
        if (!(object instanceof COSArray array)) {
            return object == null ? List.of() : List.of(object);
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> Objects.<COSBase>requireNonNullElse(array.getObject(i), COSNull.NULL))
                .toList();
    }

    static double[] numbersOf(@Nullable COSBase array) {
        return itemsOf(array).stream()
                .mapToDouble(item -> item instanceof COSNumber number ? number.floatValue() : 0)
                .toArray();
    }

    /** The dictionary under a key, or an empty one. */
    static COSDictionary child(COSDictionary parent, String key) {
        return parent.getDictionaryObject(key) instanceof COSDictionary child ? child : new COSDictionary();
    }

    private static void inflate(byte[] packed, Bounded out) throws IOException {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed, Math.min(2, packed.length), Math.max(0, packed.length - 2));
            Adler32 sum = new Adler32();
            byte[] buffer = new byte[1 << 14];
            for (int length = inflater.inflate(buffer); length > 0; length = inflater.inflate(buffer)) {
                out.write(buffer, 0, length);
                sum.update(buffer, 0, length);
            }
            // Some writers leave the checksum out.
            int left = inflater.getRemaining();
            boolean sumDiffers =
                    left >= 4 && ByteBuffer.wrap(packed).getInt(packed.length - left) != (int) sum.getValue();
            if (packed.length > 2 && (!inflater.finished() || sumDiffers)) {
                throw new IOException("a stream is cut short or altered");
            }
        } catch (DataFormatException e) {
            throw new IOException("a stream cannot be unpacked", e);
        } finally {
            inflater.end();
        }
    }

    private final class Bounded extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int b) {
            PdfLimits.STREAM.check(count + 1L, file);
            super.write(b);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            PdfLimits.STREAM.check((long) count + length, file);
            super.write(bytes, offset, length);
        }
    }
}
