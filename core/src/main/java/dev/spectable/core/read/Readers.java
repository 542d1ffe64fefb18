package dev.spectable.core.read;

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
            case "txt", "text" -> document(TextReader.read(file));
            case "md", "markdown" -> document(MarkdownReader.read(file));
            case "html", "htm", "xhtml" -> document(HtmlReader.read(file));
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
                "Save it as .csv, .tsv, .txt, .md, .html, .docx, .doc, .xlsx, .pdf, .xml, .json, .yaml, .adoc, .tex or .zip; if it is plain text, name it .txt";
        };
        return new Refusal(Tag.FILE, file.name() + " has no extension that can be read. " + fix);
    }
}
