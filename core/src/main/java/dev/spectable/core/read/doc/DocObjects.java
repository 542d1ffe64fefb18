package dev.spectable.core.read.doc;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.EquationObject;
import dev.spectable.core.read.math.Metafile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.usermodel.Picture;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentEntry;

/** The embedded objects and pictures of a .doc, which may be equations. Each is opened at most once, when it is wanted. */
final class DocObjects {
    private static final String EQUATION = "Equation Native";

    private static final int HEADER = 34;
    private static final byte DEFLATE = 0x78;

    private final DirectoryNode root;
    private final byte[] data;
    private final Map<Integer, Span> objects = new HashMap<>();
    private final Map<Integer, Span> pictures = new HashMap<>();

    DocObjects(HWPFDocument document) {
        root = document.getDirectory();
        data = document.getDataStream();
    }

    Span object(int number) {
        return objects.computeIfAbsent(number, this::openObject);
    }

    Span picture(int offset) {
        return pictures.computeIfAbsent(offset, this::openPicture);
    }

    private Span openObject(int number) {
        try {
            if (root.getEntryCaseInsensitive("ObjectPool") instanceof DirectoryNode pool
                    && pool.getEntryCaseInsensitive("_" + number) instanceof DirectoryNode object
                    && object.getEntryCaseInsensitive(EQUATION) instanceof DocumentEntry stream) {
                try (InputStream in = object.createDocumentInputStream(stream)) {
                    return EquationObject.readNative(in.readNBytes(stream.getSize()));
                }
            }
            return Span.unreadable("an embedded object");
        } catch (IOException | RuntimeException e) {
            // POI reports a missing or damaged stream with exceptions of many kinds.
            return Span.unreadable("an embedded object");
        }
    }

    private Span openPicture(int offset) {
        try {
            Picture picture = new Picture(offset, data, false);
            if (picture.getCropLeft() > 0
                    || picture.getCropTop() > 0
                    || picture.getCropRight() > 0
                    || picture.getCropBottom() > 0) {
                return Span.unreadable("a cropped picture");
            }
            return Metafile.read(unpacked(picture.getRawContent()));
        } catch (IOException | RuntimeException e) {
            return Span.unreadable("a picture");
        }
    }

    /** A metafile is packed, with or without its header before it. POI would unpack it without a bound. */
    private static byte[] unpacked(byte[] stored) throws IOException {
        int start =
                stored.length > HEADER && stored[HEADER - 1] == (byte) 0xFE && stored[HEADER] == DEFLATE ? HEADER : 0;
        if (stored.length == 0 || stored[start] != DEFLATE) {
            return stored;
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored, start, stored.length - start))) {
            return in.readNBytes(EquationObject.MAX_SIZE + 1);
        }
    }
}
