package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Finds the equation that MathType leaves in the comments of its pictures. Any other picture is unreadable. */
public final class Metafile {
    private static final String PLACEABLE_WMF = "\u00D7\u00CD\u00C6\u009A";
    private static final int WMF_ESCAPE = 0x0626;
    private static final int WMF_COMMENT = 0x000F;

    private final List<byte[]> equations = new ArrayList<>();
    private final ByteArrayOutputStream pieces = new ByteArrayOutputStream();

    private Metafile() {}

    /** Reads a Windows metafile, which may be packed with gzip. */
    public static Span read(byte[] picture) {
        return NotUnderstood.orEquation(() -> Mtef.read(onlyEquation(picture)));
    }

    private static byte[] onlyEquation(byte[] picture) {
        Metafile metafile = new Metafile();
        try {
            metafile.readRecords(new Bytes(unpacked(picture)));
        } catch (NotUnderstood | IOException e) {
            throw new NotUnderstood("a picture");
        }
        if (metafile.equations.size() != 1) {
            throw new NotUnderstood("a picture");
        }
        return metafile.equations.get(0);
    }

    private static byte[] unpacked(byte[] picture) throws IOException {
        byte[] plain = picture;
        if (new Bytes(picture).accept("\u001F\u008B")) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(picture))) {
                plain = in.readNBytes(EquationObject.MAX_SIZE + 1);
            }
        }
        EquationObject.checkSize(plain.length);
        return plain;
    }

    private void readRecords(Bytes in) {
        in.skip(in.accept(PLACEABLE_WMF) ? 18 : 0);
        int kind = in.u16();
        int headerWords = in.u16();
        if (kind > 2 || headerWords != 9) {
            return;
        }
        in.skip(14);
        while (in.remaining() > 0) {
            long words = in.u32();
            int function = in.u16();
            if (function == 0) {
                return;
            }
            Bytes record = new Bytes(in.take(2 * words - 6));
            if (function == WMF_ESCAPE && record.u16() == WMF_COMMENT) {
                record.skip(2);
                readComment(record);
            }
        }
    }

    private void readComment(Bytes comment) {
        if (comment.accept("MathTypeUU")) {
            equations.add(comment.take(comment.u16()));
        } else if (comment.accept("AppsMFCC")) {
            comment.skip(2);
            long total = comment.u32();
            long length = comment.u32();
            if (comment.string().matches("Design Science(?:, Inc\\.)?|Wiris")) {
                // A long equation is spread over several comments.
                pieces.writeBytes(comment.take(length));
                if (pieces.size() >= total) {
                    equations.add(pieces.toByteArray());
                    pieces.reset();
                }
            }
        }
    }
}
