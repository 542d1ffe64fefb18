package dev.spectable.core.read.math;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Reads the picture of an equation: MathType leaves it in comments, and Equation Editor only draws it. */
public final class Metafile {
    private static final String PLACEABLE_WMF = "\u00D7\u00CD\u00C6\u009A";
    private static final int WMF_ESCAPE = 0x0626;
    private static final int WMF_COMMENT = 0x000F;

    private final List<byte[]> equations = new ArrayList<>();
    private final ByteArrayOutputStream pieces = new ByteArrayOutputStream();

    private final Drawing drawing = new Drawing();
    private boolean isByEquationEditor;

    private Metafile() {}

    /** Reads a Windows metafile, which may be packed with gzip. */
    public static Span read(byte[] picture) {
        return NotUnderstood.orEquation(() -> equation(picture));
    }

    private static Equation equation(byte[] picture) {
        Metafile metafile = new Metafile();
        try {
            metafile.readRecords(new Bytes(unpacked(picture)));
            if (metafile.equations.isEmpty() && metafile.isByEquationEditor) {
                return DrawnEquation.read(metafile.drawing);
            }
        } catch (NotUnderstood | IOException e) {
            throw Drawing.unclear();
        }
        Drawing.require(metafile.equations.size() == 1);
        return Mtef.read(metafile.equations.get(0));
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
            if (function != WMF_ESCAPE) {
                drawing.add(function, record);
            } else if (record.u16() == WMF_COMMENT) {
                record.skip(2);
                readComment(record);
            }
        }
    }

    private void readComment(Bytes comment) {
        if (comment.accept("MathTypeUU")) {
            equations.add(comment.take(comment.u16()));
        } else if (comment.accept("MathType\0\0")) {
            isByEquationEditor = true;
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
