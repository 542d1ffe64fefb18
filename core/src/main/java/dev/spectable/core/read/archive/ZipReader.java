package dev.spectable.core.read.archive;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;
import java.util.function.Function;

/** Refuses its format, for now. */
@SuppressWarnings("DoNotCallSuggester")
public final class ZipReader {
    private ZipReader() {}

    public static Document read(SourceFile file, Function<SourceFile, Document> reader) {
        throw new Refusal(Tag.FILE, file.name() + " is in a format that cannot be read yet");
    }

    /** The file that {@code archive.zip!/name} names. */
    public static SourceFile entry(SourceFile archive, String name) {
        throw new Refusal(Tag.FILE, archive.name() + " is in a format that cannot be read yet");
    }
}
