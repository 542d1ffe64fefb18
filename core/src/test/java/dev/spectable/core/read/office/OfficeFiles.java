package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small Office files and archives, and writes out what is read from them. */
final class OfficeFiles {
    static final String RULED =
            "<tblPr><tblBorders><insideH val='single'/><insideV val='single'/></tblBorders></tblPr>";

    private OfficeFiles() {}

    /** Names and contents in turn; a content is text or bytes. */
    static byte[] zip(Object... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[i]));
                zip.write(
                        entries[i + 1] instanceof byte[] raw
                                ? raw
                                : entries[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] docx(String body, String styles, String numbering) {
        return zip(
                "word/document.xml", "<document><body>" + body + "</body></document>",
                "word/styles.xml", "<styles>" + styles + "</styles>",
                "word/numbering.xml", "<numbering>" + numbering + "</numbering>");
    }

    static String run(String properties, String text) {
        return "<r><rPr>" + properties + "</rPr><t>" + text + "</t></r>";
    }

    static String paragraph(String text) {
        return "<p>" + run("", text) + "</p>";
    }

    /** A cell that starts with a tag is taken as XML. */
    static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> "<tc>" + (cell.startsWith("<") ? cell : paragraph(cell)) + "</tc>")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    static byte[] fixture(String name) {
        try (InputStream in = Objects.requireNonNull(OfficeFiles.class.getResourceAsStream("/word/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static TableFile open(String name, byte[] bytes) {
        return new TableFile(new SourceFile(name, bytes, ""));
    }

    /** Cells parted by bars. A merged position is {@code <} or {@code ^} and its text, and an unreadable one its reason. */
    static List<String> rows(Grid grid) {
        return grid.rows().stream()
                .map(row -> row.cells().stream().map(OfficeFiles::shown).collect(Collectors.joining("|")))
                .toList();
    }

    private static String shown(Cell cell) {
        return switch (cell.merge()) {
            case LEFT -> "<" + cell.text();
            case ABOVE -> "^" + cell.text();
            case NONE ->
                cell.whyUnreadable().map(why -> "!" + why).orElse(cell.text().replace('\n', '/'));
        };
    }
}
