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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the blocks of consecutive pages in order, joins the parts of each table, and reports tables and captions. */
final class Flow {
    private static final Pattern CONTINUED = Pattern.compile("(?i)\\b(?:continued|concluded|cont['’]?d|cont\\.)");
    private static final Pattern FOOTNOTE = Pattern.compile("[\\d*†‡].*");

    /** {@code column} counts the columns of all the pages. */
    private record Placed(Block block, int page, int column) {}

    private final String file;
    private final CaptionedTables found;
    private final List<Placed> blocks = new ArrayList<>();
    private String lastCaption = "";
    private boolean captionIsWaiting;
    private boolean lastTableLacksCaption;

    Flow(String file, CaptionedTables found) {
        this.file = file;
        this.found = found;
    }

    void add(int page, List<List<Block>> columns) {
        for (List<Block> column : columns) {
            int number = blocks.size();
            column.forEach(block -> blocks.add(new Placed(block, page, number)));
        }
    }

    void report() {
        int at = 0;
        while (at < blocks.size()) {
            Block block = block(at);
            if (block instanceof Part part && isTable(at, part)) {
                at = reportTable(at, part);
                continue;
            }
            if (block instanceof Paragraph paragraph && paragraph.isCaption()) {
                found.caption(paragraph.text());
                lastCaption = paragraph.text();
                captionIsWaiting = !(lastTableLacksCaption && block(at - 1) instanceof Part);
            } else if (block instanceof Block.Picture) {
                reportPicture(at);
            } else {
                reportProse(block instanceof Part part ? part.text() : ((Paragraph) block).text());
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
        if (captionIsWaiting && isCaption(at - 1) && !isTableSoon(at + 1)) {
            Refusal refusal = new Refusal(
                    Tag.FILE,
                    file + ", page " + blocks.get(at).page()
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
            Part part = (Part) block(next);
            Part previous = parts.get(parts.size() - 1);
            if (!PartColumns.fit(first, previous, part)) {
                if (part.standsAlone()
                        || part.isRuled()
                        || (!first.isRuled() && part.rows().size() > 1)) {
                    doubts.add(doubt(
                            part,
                            "opens with a table that has other columns and no caption. It was not joined to this one"));
                }
                break;
            }
            boolean hasSameCaption = captionIsWaiting
                    && block(next - 1) instanceof Paragraph above
                    && above.text().equals(lastCaption);
            new Join(first, previous, part).doubt(file, hasSameCaption).ifPresent(doubts::add);
            parts.add(part);
            last = next;
        }
        if (block(last + 1) instanceof Part beside
                && beside.standsAlone()
                && isBeside(parts.get(parts.size() - 1), beside, last)) {
            doubts.add(doubt(beside, "has another table beside this one, which was not read with it"));
        }
        possibleRest(last)
                .ifPresent(rest -> doubts.add(doubt(
                        rest,
                        "has more rows in the same columns, a little further on. They were not joined to this table")));
        possibleStart(start, first)
                .ifPresent(part -> doubts.add(
                        doubt(part, "ends with a table that has the same headings. It was not joined to this one")));
        boolean hasTitleRow = !first.rows().isEmpty()
                && first.rows().get(0).stream()
                                .filter(piece -> !piece.isBlank())
                                .count()
                        == 1;
        found.table(
                hasTitleRow ? first.text(0) : "",
                caption -> new JoinedTable(file, parts).grid(caption).withDoubts(doubts));
        lastTableLacksCaption = !captionIsWaiting;
        captionIsWaiting = false;
        return last + 1;
    }

    /**
     * Rows that only a little text parts from a table: at a page break it may be an unrecognised running head,
     * and in a table without lines a cell.
     */
    private Optional<Part> possibleRest(int last) {
        Part table = (Part) block(last);
        if (table.fault() != null) {
            return Optional.empty();
        }
        for (int at = last + 1; at <= last + 4 && at < blocks.size() && !isCaption(at); at++) {
            if (block(at) instanceof Part rest && (rest.isRuled() || rest.rows().size() > 1)) {
                boolean areSmall = IntStream.range(last + 1, at)
                        .allMatch(i -> block(i).box().height() < 1.3 * table.textSize());
                boolean isPastBreak = rest.page() > table.page()
                        && table.box().bottom() > rest.box().top() + 400
                        && areSmall
                        && IntStream.range(last + 1, at)
                                .noneMatch(i -> block(i) instanceof Paragraph text
                                        && (text.text().matches(".*[.:]") || text.size() > table.textSize() * 1.15));
                boolean isJustBelow = table.isRuled()
                        && rest.page() == table.page()
                        && Math.abs(rest.box().top() - table.box().bottom()) < 2.2 * table.textSize()
                        && !rest.text(0).equals(table.text(0));
                boolean followsACell = !table.isRuled()
                        && rest.fault() == null
                        && !rest.text(0).equals(table.text(0));
                boolean mayBelong = isJustBelow || (at > last + 1 && (isPastBreak || followsACell));
                return mayBelong && PartColumns.fit(table, table, rest) ? Optional.of(rest) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Rows on the page before, which a line of stray text parts from a table whose caption is still to come. */
    private Optional<Part> possibleStart(int start, Part table) {
        boolean mayBeRest = lastTableLacksCaption
                && !captionIsWaiting
                && table.fault() == null
                && start > 1
                && blocks.get(start - 1).page() < table.page()
                && !isCaption(start - 1);
        return mayBeRest
                        && block(start - 2) instanceof Part part
                        && part.fault() == null
                        && part.text(0).equals(table.text(0))
                ? Optional.of(part)
                : Optional.empty();
    }

    private Doubt doubt(Part other, String what) {
        return new Doubt(
                Tag.SHAPE,
                file + ", page " + other.page() + " " + what
                        + ". If its rows belong to the table, read it too, by its position");
    }

    private boolean isBeside(Part part, Part other, int at) {
        return blocks.get(at).column() == blocks.get(at + 1).column()
                && other.box().top() < part.box().centreY();
    }

    /** The part that opens the next column or page, if only footnotes and a repeated caption come between; else 0. */
    private int partAfterBreak(int at) {
        double size = ((Part) block(at)).textSize();
        int column = blocks.get(at).column();
        int next = at + 1;
        boolean inFootnotes = false;
        for (; next < blocks.size() && blocks.get(next).column() == column; next++) {
            Block block = block(next);
            String text = block instanceof Paragraph paragraph
                    ? paragraph.text()
                    : block instanceof Part part && !part.isRuled() ? part.text() : "";
            double own = block instanceof Paragraph paragraph
                    ? paragraph.size()
                    : block instanceof Part part ? part.textSize() : size;
            inFootnotes |= FOOTNOTE.matcher(text).matches();
            if (!(inFootnotes && own <= size * 1.02 && !text.isEmpty() && !isCaption(next)) && !repeatsCaption(next)) {
                return 0;
            }
        }
        next += repeatsCaption(next) ? 1 : 0;
        return block(next) instanceof Part ? next : 0;
    }

    private boolean repeatsCaption(int at) {
        if (!(block(at) instanceof Paragraph paragraph) || !paragraph.isCaption()) {
            return false;
        }
        String text = paragraph.text();
        if (!captionIsWaiting) {
            // The same caption below each page's part, and the same headings above it
            return block(at - 1) instanceof Part above
                    && block(at + 1) instanceof Part below
                    && above.fault() == null
                    && below.fault() == null
                    && above.text(0).equals(below.text(0))
                    && block(at + 2) instanceof Paragraph again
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
        // A listing in a frame may be as wide as the table that opens the next page.
        boolean isListing = part.rows().size() == 1
                && part.rows().get(0).size() == 1
                && part.rows().get(0).get(0).lines().size() > 1;
        boolean runsOn = next > 0
                && !isListing
                && block(next) instanceof Part rest
                && (rest.standsAlone() || (rest.isRuled() && part.rows().size() > 1))
                && PartColumns.fit(part, part, rest);
        boolean hasCaptionAbove = captionIsWaiting && (isCaption(at - 1) || isCaption(at - 2)) && !isTableSoon(at + 1);
        boolean hasCaptionBelow = isCaption(at + 1)
                && part.rows().size() > 2
                && !(block(at + 2) instanceof Part)
                && (!isTableSoon(at + 2) || (part.fault() == null && isLongProse(at + 2)))
                && !(block(at + 2) instanceof Block.Picture);
        boolean isFrameBelowCaption =
                isCaption(at - 1) && part.isRuled() && part.rows().size() > 1;
        return runsOn
                || isFrameBelowCaption
                || hasCaptionBelow
                || (hasCaptionAbove && (part.isRuled() || part.rows().size() > 1 || next > 0));
    }

    /** More than the line of units or conditions that may stand between a caption and its table. */
    private boolean isLongProse(int at) {
        return block(at) instanceof Paragraph text && text.box().height() > 1.8 * text.size();
    }

    private boolean isTableSoon(int from) {
        return IntStream.range(from, from + 2)
                .takeWhile(at -> !isCaption(at))
                .anyMatch(at -> block(at) instanceof Part part && part.standsAlone());
    }

    private boolean isCaption(int at) {
        return block(at) instanceof Paragraph paragraph && paragraph.isCaption();
    }

    /** Before the first block and after the last there is only blank paper. */
    private Block block(int at) {
        return at >= 0 && at < blocks.size() ? blocks.get(at).block() : new Paragraph(new Box(0, 0, 0, 0), "", 0);
    }
}
