package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;

/** Refuses its format, for now. */
@SuppressWarnings("DoNotCallSuggester")
public final class XmlReader {
    private XmlReader() {}

    public static Document read(SourceFile file) {
        throw new Refusal(Tag.FILE, file.name() + " is in a format that cannot be read yet");
    }
}
