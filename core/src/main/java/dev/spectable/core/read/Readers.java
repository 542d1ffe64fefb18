package dev.spectable.core.read;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.archive.ZipReader;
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

/** Picks a file's reader by its extension. A reader's libraries are loaded only when its branch is taken. */
public final class Readers {
    private Readers() {}

    /** Reads one table, as {@link TableFile#read} does. */
    public static Grid read(SourceFile file, String selector) {
        return new TableFile(file).read(selector);
    }

    public static Document open(SourceFile file) {
        if (file.bytes().length == 0) {
            throw new Refusal(Tag.FILE, file.name() + " is empty");
        }
        return switch (file.extension()) {
            case "csv", "tsv", "tab" -> DelimitedReader.read(file);
            case "txt", "text" -> TextReader.read(file);
            case "md", "markdown" -> MarkdownReader.read(file);
            case "html", "htm", "xhtml" -> HtmlReader.read(file);
            case "docx", "docm" -> document(DocxReader.read(file));
            case "xlsx", "xlsm" -> document(XlsxReader.read(file));
            case "pdf" -> PdfReader.read(file);
            case "doc" -> DocReader.read(file);
            case "zip" -> ZipReader.read(file, Readers::open);
            case "xml" -> XmlReader.read(file);
            case "json" -> JsonReader.read(file);
            case "yaml", "yml" -> YamlReader.read(file);
            case "adoc", "asciidoc" -> AsciiDocReader.read(file);
            case "tex" -> LatexReader.read(file);
            default -> throw unknownExtension(file);
        };
    }

    private static Document document(List<Candidate> tables) {
        return () -> tables;
    }

    private static Refusal unknownExtension(SourceFile file) {
        String fix = switch (file.extension()) {
            case "xls", "xlsb", "ods", "numbers" -> "Save it as .xlsx or .csv";
            case "odt", "rtf", "pages" -> "Save it as .docx";
            case "gz", "bz2", "xz", "7z", "rar", "tar", "tgz" -> "Unpack it";
            default ->
                "Save it as .csv, .tsv, .txt, .md, .html, .docx, .doc, .xlsx, .pdf, .xml, .json,"
                        + " .yaml, .adoc, .tex or .zip; if it is plain text, name it .txt";
        };
        return new Refusal(Tag.FILE, file.name() + " has no extension that can be read. " + fix);
    }
}
