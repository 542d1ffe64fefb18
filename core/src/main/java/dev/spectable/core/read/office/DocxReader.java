package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.SymbolFonts;
import dev.spectable.core.read.word.WordBody;
import dev.spectable.core.read.word.WordLimits;
import java.util.List;

/** The tables of a .docx, with tracked changes read as accepted. The XML is parsed once, and cells are built on demand. */
public final class DocxReader {
    private final Xml xml;
    private final WordStyles styles;
    private final WordParagraphs paragraphs;
    private final WordTables tables;
    private final WordBody body;

    private DocxReader(SourceFile source) {
        String file = source.name();
        OfficeArchive archive = new OfficeArchive(source);
        // Word for the web writes the second name.
        String main = archive.mainPart(archive.has("word/document2.xml") ? "word/document2.xml" : "word/document.xml");
        OfficeArchive.Relations relations = archive.relations(main);
        SymbolFonts fonts = new SymbolFonts();
        styles = new WordStyles(file, fonts);
        WordNumbering numbering = new WordNumbering(file, fonts, styles);
        archive.ifPresent(relations.ofType("styles", "word/styles.xml"), styles::read);
        archive.ifPresent(relations.ofType("numbering", "word/numbering.xml"), numbering::read);
        xml = archive.open(main);
        WordLimits limits = new WordLimits(file);
        paragraphs = new WordParagraphs(xml, fonts, styles, numbering, new WordObjects(archive, relations), limits);
        tables = new WordTables(file, xml, styles, paragraphs, limits);
        body = new WordBody(file);
    }

    public static List<Candidate> read(SourceFile file) {
        DocxReader reader = new DocxReader(file);
        reader.readBlocks();
        return reader.body.tables();
    }

    private void readBlocks() {
        WordMarkup.forEachContent(xml, name -> {
            switch (name) {
                case "p" -> {
                    Story story = new Story();
                    boolean isHeading = paragraphs.read(story, this::readTextBox);
                    body.add(story.finish(), styles.defaults(), isHeading);
                }
                case "tbl" -> body.add(tables.read());
                case "altChunk" -> body.interruption();
                case WordMarkup.PLACEHOLDER, "AlternateContent" -> {}
                default -> readBlocks();
            }
        });
    }

    /** Most text boxes are the labels of a figure, and must not come between a caption and its table. */
    private void readTextBox() {
        Story story = new Story();
        WordMarkup.forEachContent(xml, name -> {
            if (name.equals("p")) {
                paragraphs.read(story, () -> {});
            } else if (name.equals("tbl")) {
                story.table(tables.read());
            }
        });
        body.addFloating(story.finish(), styles.defaults());
    }
}
