package dev.spectable.core.read.doc;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.WordBody;
import dev.spectable.core.read.word.WordLimits;
import java.util.List;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.model.CHPX;
import org.apache.poi.hwpf.model.PAPX;
import org.apache.poi.hwpf.model.SubdocumentType;

/** Walks the main text of a .doc, paragraph by paragraph, with tracked changes read as accepted. */
final class DocText {
    private static final char PICTURE = 0x01;
    private static final char NOTE_REFERENCE = 0x02;
    private static final char COMMENT_REFERENCE = 0x05;
    private static final char CELL_END = 0x07;
    private static final char DRAWING = 0x08;
    private static final char LINE_BREAK = 0x0B;
    private static final char SECTION_END = 0x0C;
    private static final char COLUMN_BREAK = 0x0E;
    private static final char FIELD_START = 0x13;
    private static final char FIELD_RESULT = 0x14;
    private static final char FIELD_END = 0x15;
    private static final char UNBREAKABLE_HYPHEN = 0x1E;
    private static final char OPTIONAL_HYPHEN = 0x1F;

    private final String text;
    private final List<PAPX> paragraphs;
    private final List<CHPX> runs;
    private final DocStyles styles;
    private final DocLists lists;
    private final DocObjects objects;
    private final WordBody body;
    private final DocTables tables;
    private int paragraphIndex;
    private int runIndex;
    private int notes;

    /** The object that the current field embeds, of which the picture in its result is only a preview. */
    private int embedded = -1;

    DocText(String file, HWPFDocument document) {
        int length = document.getFileInformationBlock().getSubdocumentTextStreamLength(SubdocumentType.MAIN);
        text = document.getText().substring(0, length);
        paragraphs = document.getParagraphTable().getParagraphs();
        runs = document.getCharacterTable().getTextRuns();
        styles = new DocStyles(file, document);
        lists = new DocLists(document.getListTables(), styles);
        objects = new DocObjects(document);
        WordLimits limits = new WordLimits(file);
        body = new WordBody(file);
        tables = new DocTables(file, body, limits);
    }

    List<Candidate> tables() {
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\r' || c == CELL_END || c == SECTION_END) {
                readParagraph(start, at);
                start = at + 1;
            }
        }
        tables.setDepth(0);
        return body.tables();
    }

    /** {@code end} is where the paragraph's mark stands. */
    private void readParagraph(int start, int end) {
        while (paragraphs.get(paragraphIndex).getEnd() <= end) {
            paragraphIndex++;
        }
        PAPX stored = paragraphs.get(paragraphIndex);
        int style = Short.toUnsignedInt(stored.getIstd());
        List<Property> properties = Property.list(stored.getGrpprl(), Short.BYTES);
        ParagraphMark mark = styles.paragraph(style);
        properties.forEach(mark::apply);
        RunFormat base = mark.isShaded ? styles.format(style).with(RunFormat.Flag.SHADED, true) : styles.format(style);
        int firstRun = runAt(start);
        CharacterProperties ofMark = characters(runAt(end), base);
        tables.setDepth(mark.depth);
        if (mark.depth > 0 && mark.endsRow) {
            tables.endRow(new RowDefinition(properties), ofMark.isDeleted);
            return;
        }
        Story story = mark.depth > 0 ? tables.cell() : new Story();
        boolean endsCell = text.charAt(end) == CELL_END || mark.endsInnerCell;
        if (!ofMark.isDeleted) {
            lists.number(mark, ofMark.format, story);
        }
        for (int run = firstRun, from = start; from < end; run++) {
            int to = Math.max(from, Math.min(end, runs.get(run).getEnd()));
            readRun(from, to, characters(run, base), story);
            from = to;
        }
        if (mark.depth <= 0) {
            body.add(story.finish(), RunFormat.NONE, mark.isHeading);
        } else if (endsCell) {
            tables.endCell();
        } else if (!ofMark.isDeleted) {
            story.endParagraph();
        }
    }

    private int runAt(int position) {
        while (runs.get(runIndex).getEnd() <= position) {
            runIndex++;
        }
        return runIndex;
    }

    private CharacterProperties characters(int run, RunFormat base) {
        return new CharacterProperties(Property.list(runs.get(run).getGrpprl(), 0), base, styles);
    }

    private void readRun(int from, int to, CharacterProperties run, Story story) {
        for (int at = from; at < to && !run.isDeleted; ) {
            int plainEnd = at;
            while (plainEnd < to && text.charAt(plainEnd) >= ' ' && run.symbol == null) {
                plainEnd++;
            }
            if (plainEnd == at) {
                readSpecial(text.charAt(at++), run, story);
            } else if (story.isInInstruction()) {
                story.instruction(text.substring(at, plainEnd));
            } else {
                story.text(run.format, text.substring(at, plainEnd));
            }
            at = Math.max(at, plainEnd);
        }
    }

    private void readSpecial(char c, CharacterProperties run, Story story) {
        switch (c) {
            case '\t' -> story.text(run.format, "\t");
            case LINE_BREAK, COLUMN_BREAK, '\n' -> story.text(run.format, "\n");
            case UNBREAKABLE_HYPHEN -> story.span(run.format, Span.of(Span.Kind.TEXT, "-"));
            case OPTIONAL_HYPHEN, COMMENT_REFERENCE -> {}
            case NOTE_REFERENCE -> story.span(run.format, Span.of(Span.Kind.NOTE_MARK, String.valueOf(++notes)));
            case DRAWING -> story.span(run.format, Span.unreadable("a drawing"));
            case PICTURE -> readPicture(run, story);
            case FIELD_START -> story.startField();
            case FIELD_RESULT -> {
                story.startResult();
                embedded = run.isEmbedded ? run.location : -1;
            }
            case FIELD_END -> {
                story.endField(run.format);
                embedded = -1;
            }
            default ->
                story.span(
                        run.format,
                        run.symbol != null && c >= ' '
                                ? run.symbol
                                : Span.unreadable("the control character " + (int) c));
        }
    }

    private void readPicture(CharacterProperties run, Story story) {
        int object = run.isEmbedded ? run.location : embedded;
        int picture = run.location;
        DocObjects store = objects;
        if (!run.isFormData) {
            story.object(run.format, () -> object != -1 ? store.object(object) : store.picture(picture));
        }
    }
}
