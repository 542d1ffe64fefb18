package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.read.archive.Signatures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads the objects that MathType and Equation Editor embed in a document. */
public final class EquationObject {
    /** The most bytes in an object or a picture that is searched for an equation. */
    public static final int MAX_SIZE = 4 << 20;

    private static final String STREAM = "Equation Native";

    private EquationObject() {}

    /** Reads an OLE compound file. */
    public static Span read(byte[] container) {
        return NotUnderstood.orEquation(() -> equation(Storage.stream(container)));
    }

    /** Reads the stream that such a file names {@code Equation Native}. */
    public static Span readNative(byte[] stream) {
        return NotUnderstood.orEquation(() -> equation(stream));
    }

    static void checkSize(long bytes) {
        if (bytes > MAX_SIZE) {
            throw new NotUnderstood("an object or picture past the limit of " + (MAX_SIZE >> 20) + " MB");
        }
    }

    private static Equation equation(byte[] stream) {
        checkSize(stream.length);
        Bytes in = new Bytes(stream);
        int headerLength = in.u16();
        in.skip(6);
        long length = in.u32();
        in.skip(headerLength - 12L);
        return Mtef.read(in.take(Math.min(length, in.remaining())));
    }

    /** A class apart, so that POI is loaded only for a document with such objects. */
    private static final class Storage {
        private Storage() {}

        static byte[] stream(byte[] container) {
            checkSize(container.length);
            checkHeader(container);
            try (POIFSFileSystem storage = new POIFSFileSystem(new ByteArrayInputStream(container))) {
                if (!storage.getRoot().hasEntryCaseInsensitive(STREAM)
                        || !(storage.getRoot().getEntryCaseInsensitive(STREAM) instanceof DocumentEntry entry)) {
                    throw new NotUnderstood("an embedded object");
                }
                checkSize(entry.getSize());
                try (InputStream in = storage.getRoot().createDocumentInputStream(entry)) {
                    return in.readNBytes(entry.getSize());
                }
            } catch (NotUnderstood e) {
                throw e;
            } catch (IOException | RuntimeException | StackOverflowError e) {
                // POI reports damage with exceptions of many kinds, and follows nested directories by recursion.
                throw Bytes.damaged();
            }
        }

        private static void checkHeader(byte[] container) {
            if (!Signatures.isCompoundFile(container)) {
                throw new NotUnderstood("an embedded object");
            }
            if (!Signatures.hasPlausibleSectors(container, MAX_SIZE)) {
                throw Bytes.damaged();
            }
        }
    }
}
