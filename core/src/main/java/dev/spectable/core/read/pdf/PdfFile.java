package dev.spectable.core.read.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.common.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.apache.commons.logging.impl.LogFactoryImpl;
import org.apache.commons.logging.impl.NoOpLog;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;

/** An open PDF. It lives in memory alone, so there is nothing to close. Pages count from 1, as a viewer's do. */
final class PdfFile {
    private static final int EDGE = 2048;

    static {
        // PDFBox logs each flaw that it works around, and its logger has no other switch.
        System.getProperties().putIfAbsent(LogFactory.FACTORY_PROPERTY, LogFactoryImpl.class.getName());
        System.getProperties().putIfAbsent(LogFactoryImpl.LOG_PROPERTY, NoOpLog.class.getName());
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    private final String name;
    private final Streams streams;
    private final List<PDPage> pages = new ArrayList<>();
    private final Set<COSBase> hiddenLayers = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<COSDictionary, Typeface> typefaces = new IdentityHashMap<>();

    /** PDFBox closes a document that is no longer referred to. */
    private final PDDocument document;

    private long contentBytes;
    private long items;

    PdfFile(SourceFile file) {
        name = file.name();
        streams = new Streams(name);
        document = guarded(name, () -> load(file));
        if (!document.getCurrentAccessPermission().canExtractContent()) {
            throw new Refusal(
                    Tag.FILE,
                    name
                            + " forbids copying its text. Ask its publisher for a copy that allows"
                            + " it, or for the table in another format");
        }
        guarded(name, this::findPages);
    }

    String name() {
        return name;
    }

    int pageCount() {
        return pages.size();
    }

    String place(int page) {
        return name + ", page " + page;
    }

    Ink ink(int number) {
        return guarded(place(number), () -> {
            PDPage page = pages.get(number - 1);
            PDRectangle crop = page.getCropBox();
            Box box = new Box(0, 0, crop.getWidth(), crop.getHeight());
            Canvas canvas = new Canvas(box, place(number));
            Pen pen = new Pen(new Transform(1, 0, 0, -1, -crop.getLowerLeftX(), crop.getUpperRightY()), box);
            try {
                new Painter(this, canvas, resources(page), pen, 0).run(content(page));
            } finally {
                items += canvas.itemCount();
            }
            // The page's own rotation is of no account: the text says which way is up.
            return canvas.ink().upright();
        });
    }

    /** As {@link PageWords#searchable}. */
    String words(int number) {
        return guarded(place(number), () -> {
            PageWords words = new PageWords(this);
            try {
                words.read(content(pages.get(number - 1)), resources(pages.get(number - 1)), 0);
            } finally {
                items += words.itemCount();
            }
            return words.text();
        });
    }

    /** Refuses the whole file once its pages together have cost too much. */
    void checkCost() {
        PdfLimits.CONTENT.check(contentBytes, name);
        PdfLimits.ITEMS.check(items, name);
    }

    byte[] content(@Nullable COSBase streamOrStreams) throws IOException {
        checkCost();
        // A stream that fails is charged in full, or many pages could share one that is too large.
        contentBytes += PdfLimits.STREAM.max();
        byte[] content = streams.unpackAll(streamOrStreams);
        contentBytes += content.length - PdfLimits.STREAM.max();
        return content;
    }

    Typeface typeface(COSDictionary resources, String key) throws IOException {
        if (!(Streams.child(resources, "Font").getDictionaryObject(key) instanceof COSDictionary font)) {
            throw new IOException("a font is missing");
        }
        Typeface typeface = typefaces.get(font);
        if (typeface == null) {
            typeface = new Typeface(font, streams);
            typefaces.put(font, typeface);
        }
        return typeface;
    }

    /** Whether a layer, or every layer of a group, is hidden when the file is opened. */
    boolean isSwitchedOff(COSDictionary layer) {
        List<COSBase> members = Streams.itemsOf(layer.getDictionaryObject(COSName.OCGS));
        return hiddenLayers.contains(layer) || (!members.isEmpty() && hiddenLayers.containsAll(members));
    }

    private byte[] content(PDPage page) throws IOException {
        COSBase contents = page.getCOSObject().getDictionaryObject(COSName.CONTENTS);
        if (contents == null && page.getCOSObject().getItem(COSName.CONTENTS) instanceof COSObject) {
            throw new IOException("its content is missing");
        }
        return content(contents);
    }

    private static COSDictionary resources(PDPage page) {
        return PDPageTree.getInheritableAttribute(page.getCOSObject(), COSName.RESOURCES) instanceof COSDictionary found
                ? found
                : new COSDictionary();
    }

    private static PDDocument load(SourceFile file) throws IOException {
        byte[] bytes = file.bytes();
        int edge = Math.min(EDGE, bytes.length);
        if (!new String(bytes, 0, edge, ISO_8859_1).contains("%PDF-")) {
            throw new Refusal(
                    Tag.FILE, file.name() + " is not a PDF. Download it again, or give it the extension of its format");
        }
        if (!new String(bytes, bytes.length - edge, edge, ISO_8859_1).contains("%%EOF")) {
            throw new IOException("its end is missing");
        }
        try {
            return Loader.loadPDF(bytes);
        } catch (InvalidPasswordException | NoClassDefFoundError needsPasswordOrCertificate) {
            throw new Refusal(
                    Tag.FILE,
                    file.name() + " needs a password. Open it with the password, and save a copy without one");
        }
    }

    private List<PDPage> findPages() throws IOException {
        PdfLimits.PAGES.check(document.getNumberOfPages(), name);
        for (PDPage page : document.getPages()) {
            pages.add(page);
            PdfLimits.PAGES.check(pages.size(), name);
        }
        if (pages.isEmpty() || pages.size() < document.getNumberOfPages()) {
            throw new IOException("pages are missing");
        }
        COSDictionary layers = Streams.child(document.getDocumentCatalog().getCOSObject(), "OCProperties");
        hiddenLayers.addAll(Streams.itemsOf(Streams.child(layers, "D").getDictionaryObject(COSName.OFF)));
        return pages;
    }

    /** PDFBox answers a malformed file with exceptions of many kinds, and bounds neither its depth nor its memory. */
    private static <T> T guarded(String place, Reading<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            String cause =
                    e instanceof IOException && e.getMessage() != null ? " (" + Phrases.show(e.getMessage()) + ")" : "";
            throw new Refusal(
                    Tag.FILE,
                    place + " is damaged" + cause + ". Download the file again, or save it anew from a PDF viewer");
        } catch (OutOfMemoryError e) {
            throw PdfLimits.STREAM.exceeded(place);
        }
    }
}
