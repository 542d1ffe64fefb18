package dev.spectable.cli.table;

import dev.spectable.cli.output.Terminal;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.read.TableFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that is named on the command line, with what picks a table in it and how to lay that out. */
public final class Input {
    private static final int LONG_FILE_BYTES = 500_000;
    private static final int TABLES_PER_REPORT = 100;
    private static final String RESOURCES = "(?s)(?:.*/)?src/(?:main|test)/resources/";

    private final TableSource source;
    private final LayoutOptions layout;
    private final RowChoice rows;
    private final Terminal terminal;
    private final TableFile file;
    private @Nullable List<Entry> entries;

    public Input(TableSource source, LayoutOptions layout, RowChoice rows, Terminal terminal) {
        this.rows = rows;
        this.source = source;
        this.layout = layout;
        this.terminal = terminal;
        byte[] bytes = bytes(source.file());
        if (bytes.length > LONG_FILE_BYTES) {
            terminal.progress("Reading " + source.file());
        }
        this.file = TableFile.of(source, bytes);
    }

    public TableSource source() {
        return source;
    }

    RowChoice rows() {
        return rows;
    }

    public String selector() {
        return source.caption();
    }

    public String fileName() {
        return source.path().substring(source.path().lastIndexOf('/') + 1);
    }

    public boolean picksOne() {
        return !selector().isEmpty();
    }

    /** Whether this stands for several tables. */
    public boolean isDocument() {
        return !picksOne() && file.tables().size() > 1;
    }

    /** Whether the file is a single table with no caption, as a CSV file is. */
    public boolean isBareTable() {
        return !isDocument()
                && file.tables().stream().allMatch(table -> table.caption().isEmpty());
    }

    /** The one table that the build would read. */
    public ReadTable table() {
        ReadTable table = rows.read(file.read(selector()), layout);
        noteTheEncoding();
        return table;
    }

    /** Every table of the file. One that cannot be read is no error here. */
    public List<Entry> entries() {
        if (!rows.keepsAll()) {
            throw new Refusal(
                    Tag.DECLARATION, "--where and --skip are for one table. Pick it with #, and use show, new or diff");
        }
        if (entries == null) {
            entries = readAll();
            noteTheEncoding();
        }
        return entries;
    }

    /** The shortest text that picks this table. A caption outlasts a position when the next release adds a table. */
    public String selectorOf(Entry entry) {
        if (entries().size() == 1 && picks("", entry)) {
            return "";
        }
        return Stream.of(Caption.of(entry.caption()).number(), entry.caption())
                .filter(selector -> !selector.isEmpty() && picks(selector, entry))
                .findFirst()
                .orElse("[" + entry.position() + "]");
    }

    /** The path for {@code @SpecTable}, which is relative to a folder that the build searches. */
    public String pathInBuild() {
        String path = source.file()
                .replace(File.separatorChar, '/')
                .replaceFirst("^(\\./)+", "")
                .replaceFirst(RESOURCES, "");
        boolean leavesTheFolder = Path.of(path).isAbsolute() || path.matches("(?s)(.*/)?\\.\\./.*|.*//.*");
        return (leavesTheFolder ? path.substring(path.lastIndexOf('/') + 1) : path)
                + (source.entry().isEmpty() ? "" : "!/" + source.entry());
    }

    /** How the build will find the file, unless it is where Maven looks. */
    public Optional<String> searchAdvice() {
        String path = source.path().replace(File.separatorChar, '/');
        if (path.matches(RESOURCES + ".*")) {
            return Optional.empty();
        }
        String folder = path.substring(0, path.length() - pathInBuild().length());
        return Optional.of("the build must find " + pathInBuild()
                + ": put it under src/main/resources, or pass -Aspectable.path=" + (folder.isEmpty() ? "." : folder));
    }

    private boolean picks(String selector, Entry entry) {
        try {
            Grid picked = file.read(selector);
            Grid own = entry.required().grid();
            return picked.rows().get(0).place().equals(own.rows().get(0).place())
                    && picked.rows().stream()
                            .map(Row::text)
                            .toList()
                            .equals(own.rows().stream().map(Row::text).toList())
                    && picked.doubts().size() <= own.doubts().size();
        } catch (Refusal ambiguous) {
            return false;
        }
    }

    private List<Entry> readAll() {
        List<Candidate> tables = file.tables();
        if (tables.isEmpty()) {
            // The build's message says why.
            return List.of(Entry.read(1, "", file.read(""), layout));
        }
        List<Entry> all = new ArrayList<>();
        for (Candidate table : tables) {
            int position = all.size() + 1;
            try {
                all.add(Entry.read(position, table.caption(), table.grid().get(), layout));
            } catch (Refusal refusal) {
                all.add(Entry.refused(position, table.caption(), refusal));
            }
            if (position % TABLES_PER_REPORT == 0) {
                terminal.progress("Read " + position + " of " + tables.size() + " tables");
            }
        }
        return all;
    }

    private void noteTheEncoding() {
        file.assumption().ifPresent(assumption -> terminal.note(Tag.ENCODING + " " + assumption));
    }

    private static byte[] bytes(String name) {
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(Limit.FILE_SIZE.max() + 1);
            Limit.FILE_SIZE.check(bytes.length, name);
            return bytes;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new Refusal(
                    Tag.MISSING, "\"" + name + "\" was not found. Check the path; a caption follows it after #");
        } catch (IOException e) {
            throw new Refusal(
                    Tag.FILE, "\"" + name + "\" cannot be opened. Name a file that you may read, not a folder");
        }
    }
}
