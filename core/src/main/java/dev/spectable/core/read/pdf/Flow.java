package dev.spectable.core.read.pdf;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.pdf.Block.Paragraph;
import dev.spectable.core.read.pdf.Block.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the blocks of consecutive pages in order, joins the parts of each table, and reports tables and captions. */
final class Flow {
    private static final Pattern CONTINUED = Pattern.compile("(?i)\\b(?:continued|concluded|cont['’]?d|cont\\.)");

    /** "1 Dry timber only", but neither the heading "5.3 Hoists" nor "3 hoists are for hire:". */
    private static final Pattern FOOTNOTE = Pattern.compile("(?!\\d+\\.\\d)[\\d*†‡].*(?<!:)");

    private final String file;
    private final CaptionedTables found;
    private final BlockSequence blocks = new BlockSequence();
    private final StrayRows strays;
    private String lastCaption = "";
    private boolean captionIsWaiting;
    private boolean lastTableLacksCaption;

    Flow(String file, CaptionedTables found) {
        this.file = file;
        this.found = found;
        this.strays = new StrayRows(file, blocks);
    }

    void add(int page, List<List<Block>> columns) {
        blocks.add(page, columns);
    }

    void report() {
        int at = 0;
        while (at < blocks.size()) {
            Block block = blocks.get(at);
            if (block instanceof Part part && isTable(at, part)) {
                at = reportTable(at, part);
                continue;
            }
            if (block instanceof Paragraph paragraph && paragraph.isCaption()) {
                found.caption(paragraph.text());
                lastCaption = paragraph.text();
                captionIsWaiting = !(lastTableLacksCaption && blocks.get(at - 1) instanceof Part);
            } else if (block instanceof Block.Picture) {
                reportPicture(at);
            } else if (block instanceof Part part) {
                strays.passOver(at);
                reportProse(part.text());
            } else {
                reportProse(((Paragraph) block).text());
            }
            at++;
        }
        found.interruption();
    }

    private void reportProse(String text) {
        // The entry of a list of tables must not pass for the caption that it repeats.
        found.paragraph(Captions.isNumbered(text) ? "See " + text : text);
    }

    private void reportPicture(int at) {
        boolean proseFollows = blocks.get(at + 1) instanceof Paragraph text
                && !text.isCaption()
                && text.text().matches(".*[.:]");
        if (captionIsWaiting && blocks.isCaption(at - 1) && (proseFollows || !isTableSoon(at + 1))) {
            Refusal refusal = new Refusal(
                    Tag.FILE,
                    file + ", page " + blocks.page(at)
                            + ": the table is a picture, with no text. Use the document in another"
                            + " format, or type the table into a .csv file");
            found.table(caption -> {
                throw refusal;
            });
            captionIsWaiting = false;
        }
    }

    private int reportTable(int start, Part first) {
        List<Part> parts = new ArrayList<>(List.of(first));
        List<Doubt> doubts = new ArrayList<>();
        int last = start;
        for (int next = partAfterBreak(last); next > 0; next = partAfterBreak(last)) {
            Part part = (Part) blocks.get(next);
            Part previous = parts.get(parts.size() - 1);
            if (!PartColumns.fit(first, previous, part)) {
                strays.afterBreak(first, previous, next).ifPresent(doubts::add);
                break;
            }
            boolean hasSameCaption = captionIsWaiting
                    && blocks.get(next - 1) instanceof Paragraph above
                    && above.text().equals(lastCaption);
            new Join(first, previous, part).doubt(file, hasSameCaption).ifPresent(doubts::add);
            parts.add(part);
            last = next;
        }
        strays.beside(last).ifPresent(doubts::add);
        strays.after(first, last, captionIsWaiting).ifPresent(doubts::add);
        boolean hasTitleRow = !first.rows().isEmpty()
                && first.rows().get(0).stream()
                                .filter(piece -> !piece.isBlank())
                                .count()
                        == 1;
        String title = hasTitleRow ? first.text(0) : "";
        if (!captionIsWaiting && !Captions.isNumbered(title)) {
            strays.before(start, lastTableLacksCaption).ifPresent(doubts::add);
        }
        found.table(title, caption -> new JoinedTable(file, parts).grid(caption).withDoubts(doubts));
        lastTableLacksCaption = !captionIsWaiting;
        captionIsWaiting = false;
        return last + 1;
    }

    /** The part that opens the next column or page, if only footnotes and a repeated caption come between; else 0. */
    private int partAfterBreak(int at) {
        double size = ((Part) blocks.get(at)).textSize();
        int column = blocks.column(at);
        int next = at + 1;
        boolean inFootnotes = false;
        for (; next < blocks.size() && blocks.column(next) == column; next++) {
            Block block = blocks.get(next);
            String text = block instanceof Paragraph paragraph
                    ? paragraph.text()
                    : block instanceof Part part && !part.isRuled() ? part.text() : "";
            double own = block instanceof Paragraph paragraph
                    ? paragraph.size()
                    : block instanceof Part part ? part.textSize() : size;
            inFootnotes |= FOOTNOTE.matcher(text).matches();
            if (!(inFootnotes && own <= size * 1.02 && !text.isEmpty() && !blocks.isCaption(next))
                    && !repeatsCaption(next)) {
                return 0;
            }
        }
        next += repeatsCaption(next) ? 1 : 0;
        return blocks.get(next) instanceof Part ? next : 0;
    }

    private boolean repeatsCaption(int at) {
        if (!(blocks.get(at) instanceof Paragraph paragraph) || !paragraph.isCaption()) {
            return false;
        }
        String text = paragraph.text();
        if (!captionIsWaiting) {
            // The same caption below each page's part, and the same headings above it
            return blocks.get(at - 1) instanceof Part above
                    && blocks.get(at + 1) instanceof Part below
                    && above.fault() == null
                    && below.fault() == null
                    && above.hasFirstRowOf(below)
                    && blocks.get(at + 2) instanceof Paragraph again
                    && again.text().equals(text);
        }
        return text.equals(lastCaption)
                || (CONTINUED.matcher(text).find() && number(text).equals(number(lastCaption)));
    }

    private static String number(String caption) {
        return caption.replaceFirst("^(\\D*\\d[\\w.-]*?)\\.?(?:[ :(,—].*)?$", "$1");
    }

    /** Weak evidence is enough beside a caption that has no other table. */
    private boolean isTable(int at, Part part) {
        if (part.standsAlone() || part.evidence() == Part.Evidence.UNKNOWN) {
            return true;
        }
        int next = partAfterBreak(at);
        boolean runsOn = next > 0
                && blocks.get(next) instanceof Part rest
                && !isListing(part, rest)
                && (rest.standsAlone() || (rest.isRuled() && part.rows().size() > 1))
                && PartColumns.fit(part, part, rest);
        boolean hasCaptionAbove =
                captionIsWaiting && (blocks.isCaption(at - 1) || blocks.isCaption(at - 2)) && !isTableSoon(at + 1);
        boolean hasCaptionBelow = blocks.isCaption(at + 1)
                && part.rows().size() > 2
                && !(blocks.get(at + 2) instanceof Part)
                && (!isTableSoon(at + 2) || (part.fault() == null && isLongProse(at + 2)))
                && !(blocks.get(at + 2) instanceof Block.Picture);
        boolean isFrameBelowCaption =
                blocks.isCaption(at - 1) && part.isRuled() && part.rows().size() > 1;
        return runsOn
                || isFrameBelowCaption
                || hasCaptionBelow
                || (hasCaptionAbove && (part.isRuled() || part.rows().size() > 1 || next > 0));
    }

    /** A listing in a frame may be as wide as the table that opens the next page. A title there would be bold. */
    private static boolean isListing(Part part, Part next) {
        if (part.rows().size() != 1 || part.rows().get(0).size() != 1) {
            return false;
        }
        List<CellLine> lines = part.rows().get(0).get(0).lines();
        return lines.size() > 1
                || (next.hasBoldHeadings()
                        && lines.stream().noneMatch(CellLine::bold)
                        && !Captions.isNumbered(part.text()));
    }

    /** More than the line of units or conditions that may stand between a caption and its table. */
    private boolean isLongProse(int at) {
        return blocks.get(at) instanceof Paragraph text && text.box().height() > 1.8 * text.size();
    }

    private boolean isTableSoon(int from) {
        return IntStream.range(from, from + 2)
                .takeWhile(at -> !blocks.isCaption(at))
                .anyMatch(at -> blocks.get(at) instanceof Part part && part.standsAlone());
    }
}
