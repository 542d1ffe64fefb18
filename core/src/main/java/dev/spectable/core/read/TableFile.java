package dev.spectable.core.read;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.read.archive.ZipReader;
import dev.spectable.core.read.common.LineRange;
import dev.spectable.core.read.common.SourceFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way into the read stage: a file that is parsed at most once, however many of its tables are read. */
public final class TableFile {
    private final SourceFile file;
    private final CaptionMatch match = new CaptionMatch();
    private @Nullable Document document;
    private @Nullable Refusal fault;

    public TableFile(SourceFile file) {
        this.file = file;
    }

    /** The file that a source names, given the bytes of {@link TableSource#file}, which may be an archive around it. */
    public static TableFile of(TableSource source, byte[] bytes) {
        SourceFile file = new SourceFile(source.file(), bytes, source.encoding());
        return new TableFile(source.entry().isEmpty() ? file : ZipReader.entry(file, source.entry()));
    }

    /** Every table, with its continued parts joined. The first is the one that {@code [1]} picks. */
    public List<Candidate> tables() {
        return ContinuedTables.join(document().tables());
    }

    /** Reads what stands after {@code #}: a caption, {@code [3]}, {@code L4-L9}, or nothing for the only table. */
    public Grid read(String selector) {
        Grid grid = LineRange.parse(selector)
                .flatMap(range -> Excerpts.read(file, range))
                .orElseGet(() -> new TablePicker(file.name(), document(), match).pick(selector));
        if (grid.rows().isEmpty()) {
            throw new Refusal(Tag.FILE, grid.title() + " has no rows");
        }
        return grid;
    }

    /** What had to be assumed about the encoding of the text read so far. */
    public Optional<String> assumption() {
        return file.assumption();
    }

    private Document document() {
        if (fault != null) {
            throw fault;
        }
        try {
            if (document == null) {
                document = Readers.open(file);
            }
            return document;
        } catch (Refusal refusal) {
            fault = refusal;
            throw refusal;
        }
    }
}
