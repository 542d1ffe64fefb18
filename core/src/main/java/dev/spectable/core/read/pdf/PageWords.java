package dev.spectable.core.read.pdf;

import dev.spectable.core.model.document.Span;
import java.io.IOException;
import org.apache.pdfbox.cos.*;
import org.jspecify.annotations.Nullable;

/** The letters and digits of a page, in the order in which they are painted. This is far quicker than laying it out. */
final class PageWords {
    private final PdfFile file;
    private final StringBuilder letters = new StringBuilder();
    private int items;

    PageWords(PdfFile file) {
        this.file = file;
    }

    /** Text in the form in which it is searched for. */
    static String searchable(String text) {
        StringBuilder letters = new StringBuilder();
        append(text, letters);
        return letters.toString();
    }

    String text() {
        return letters.toString();
    }

    int itemCount() {
        return items;
    }

    void read(byte[] content, COSDictionary resources, int depth) throws IOException {
        PdfLimits.FORMS.check(depth, file.name());
        ContentLexer in = new ContentLexer(content);
        Typeface typeface = null;
        for (String operator = in.next(); !operator.isEmpty(); operator = in.next()) {
            if (operator.equals("Tf")) {
                typeface = file.typeface(resources, in.name(0));
            } else if (operator.equals("Do")) {
                COSDictionary object = Streams.child(Streams.child(resources, "XObject"), in.name(0));
                if (COSName.FORM.equals(object.getCOSName(COSName.SUBTYPE))) {
                    PdfLimits.PAGE_ITEMS.check(++items, file.name());
                    boolean hasOwn = object.containsKey(COSName.RESOURCES);
                    read(file.content(object), hasOwn ? Streams.child(object, "Resources") : resources, depth + 1);
                }
            } else if (typeface != null && "T'\"".indexOf(operator.charAt(0)) >= 0) {
                for (int i = 0; i < in.count(); i++) {
                    show(in.string(i), typeface);
                }
            }
        }
    }

    private void show(byte @Nullable [] string, Typeface typeface) {
        int at = 0;
        while (string != null && at < string.length) {
            PdfLimits.PAGE_ITEMS.check(++items, file.name());
            int length = typeface.codes().length(string, at);
            Span span =
                    typeface.letter(Typesetter.code(string, at, length), length).span();
            if (span.kind() == Span.Kind.TEXT) {
                append(span.text(), letters);
            }
            at += length;
        }
    }

    private static void append(String text, StringBuilder letters) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                letters.append(Character.toLowerCase(text.charAt(i)));
            }
        }
    }
}
