package dev.spectable.core.read;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.archive.ZipReader;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.doc.DocReader;
import dev.spectable.core.read.markup.HtmlReader;
import dev.spectable.core.read.markup.MarkdownReader;
import dev.spectable.core.read.office.DocxReader;
import dev.spectable.core.read.office.XlsxReader;
import dev.spectable.core.read.pdf.PdfReader;
import dev.spectable.core.read.plain.DelimitedReader;
import dev.spectable.core.read.plain.TextReader;
import dev.spectable.core.read.records.JsonReader;
import dev.spectable.core.read.records.XmlReader;
import dev.spectable.core.read.records.YamlReader;
import dev.spectable.core.read.typeset.AsciiDocReader;
import dev.spectable.core.read.typeset.LatexReader;
import java.util.List;
import java.util.Locale;

/** The way into the read stage: picks the reader by the file's extension, then the table by its caption. */
public final class Readers {
    private Readers() {}

    /** Reads the table with this caption or, if it is empty, the file's only table. */
    public static Grid read(SourceFile file, String caption) {
        if (file.bytes().length == 0) {
            throw new Refusal(Tag.FILE, file.name() + " is empty");
        }
        Grid grid = Captions.select(file.name(), tables(file, !caption.isEmpty()), caption);
        if (grid.rows().isEmpty()) {
            throw new Refusal(Tag.FILE, grid.title() + " has no rows");
        }
        return grid;
    }

    private static List<Candidate> tables(SourceFile file, boolean byCaption) {
        String extension =
                file.name().substring(file.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return switch (extension) {
            case "csv", "tsv", "tab" -> DelimitedReader.read(file, byCaption);
            case "txt", "text" -> TextReader.read(file);
            case "md", "markdown" -> MarkdownReader.read(file);
            case "html", "htm", "xhtml" -> HtmlReader.read(file);
            case "docx", "docm" -> DocxReader.read(file);
            case "xlsx", "xlsm" -> XlsxReader.read(file);
            case "pdf" -> PdfReader.read(file).tables();
            case "doc" -> DocReader.read(file).tables();
            case "zip" -> ZipReader.read(file, part -> () -> tables(part, true)).tables();
            case "xml" -> XmlReader.read(file).tables();
            case "json" -> JsonReader.read(file).tables();
            case "yaml", "yml" -> YamlReader.read(file).tables();
            case "adoc", "asciidoc" -> AsciiDocReader.read(file).tables();
            case "tex" -> LatexReader.read(file).tables();
            default ->
                throw new Refusal(
                        Tag.FILE,
                        file.name()
                                + " has no extension that can be read. Save it as .csv, .tsv, .txt, .md, .html, .docx or .xlsx; from a PDF, paste the table into a .txt file");
        };
    }
}
