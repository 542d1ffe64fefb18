package dev.spectable.core.read.word;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.read.word.RunFormat.Flag;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns runs into the spans that they print. */
final class CellText {
    /** A shift of less than a point, in half-points, is an adjustment and makes no superscript. */
    private static final int VISIBLE_SHIFT = 2;

    private static final int DEFAULT_SIZE = 20;

    /** In half-points. Text that is no larger prints as a speck. */
    private static final int SPECK_SIZE = 4;

    /** The position and size of a paragraph's largest text. */
    private record Baseline(int position, int size) {}

    private final CellBuilder cell = new CellBuilder();
    private final boolean isForValues;
    private boolean looksLikeHeading = true;

    private CellText(boolean isForValues) {
        this.isForValues = isForValues;
    }

    static Cell cell(StoredTable.StoredCell stored, Place place) {
        CellText text = new CellText(true);
        text.add(stored.content(), stored.format());
        Cell cell = text.cell.build(place);
        return text.looksLikeHeading && !cell.isBlank() ? cell.inHeadingStyle() : cell;
    }

    /** As a caption is compared: objects stay shut, and text is taken as typed however it is set. */
    static String oneLine(List<Block> blocks, RunFormat base) {
        CellText text = new CellText(false);
        text.add(blocks, base);
        return text.cell.oneLine();
    }

    private void add(List<Block> blocks, RunFormat base) {
        for (Block block : blocks) {
            if (block instanceof Paragraph paragraph) {
                addParagraph(paragraph, base);
            } else if (block instanceof StoredTable table) {
                addTable(table);
            }
            cell.breakLine(Line.Start.PARAGRAPH);
        }
    }

    /** One row or one column is a list, with an item to a line. More would lose its shape. */
    private void addTable(StoredTable table) {
        if (table.isOneColumn() || table.printedRows().size() <= 1) {
            table.printedCells().stream()
                    .filter(inner -> inner.joint() != StoredTable.Joint.JOINS_ABOVE)
                    .forEach(inner -> add(inner.content(), inner.format()));
        } else {
            cell.add(Span.unreadable("a table of its own"));
        }
    }

    private void addParagraph(Paragraph paragraph, RunFormat base) {
        List<Run> runs = new ArrayList<>();
        for (Run run : paragraph.runs()) {
            RunFormat format = run.format().over(base);
            if (!format.is(Flag.HIDDEN)) {
                runs.add(new Run(format, run.text(), run.object()));
            }
        }
        Baseline baseline = baseline(runs);
        for (Run run : isForValues ? TypedSigns.printed(runs) : runs) {
            if (run.object() != null) {
                addObject(run.object(), run.format());
            } else {
                addText(run.text(), run.format(), baseline);
            }
        }
    }

    /** Where the largest text stands. A paragraph that is shifted as a whole has nothing raised. */
    private static Baseline baseline(List<Run> runs) {
        int baseline = 0;
        int largest = -1;
        for (Run run : runs) {
            int size = size(run.format());
            int position = position(run.format());
            boolean counts = run.object() != null || !run.text().isBlank();
            int stands = run.object() != null ? 0 : position;
            if (counts && (size > largest || (size == largest && Math.abs(stands) < Math.abs(baseline)))) {
                largest = size;
                baseline = stands;
            }
        }
        return new Baseline(baseline, largest);
    }

    private void addObject(Supplier<Span> object, RunFormat format) {
        Span span = isForValues || object instanceof Story.Known ? object.get() : Span.unreadable("an object");
        if (span.kind() == Span.Kind.EQUATION && isStruck(format)) {
            cell.add(Span.Kind.STRUCK, span.text());
        } else {
            cell.add(span);
        }
    }

    private void addText(String text, RunFormat format, Baseline baseline) {
        for (int from = 0; from <= text.length(); ) {
            int end = text.indexOf('\n', from);
            addLine(text.substring(from, end < 0 ? text.length() : end), format, baseline);
            if (end < 0) {
                break;
            }
            cell.breakLine(Line.Start.PARAGRAPH);
            from = end + 1;
        }
    }

    private void addLine(String text, RunFormat format, Baseline baseline) {
        if (Text.clean(text).isEmpty()) {
            cell.text(text);
            return;
        }
        looksLikeHeading &= format.is(Flag.BOLD) || (format.is(Flag.HEADING) && !format.switchesOff(Flag.BOLD));
        if (isForValues && format.unknown() != null) {
            cell.add(Span.unreadable(format.unknown()));
        } else if (isForValues && format.is(Flag.WHITE) && !format.is(Flag.SHADED)) {
            cell.add(Span.unreadable("white text, which the page does not show"));
        } else if (isForValues && size(format) > 0 && size(format) <= SPECK_SIZE && hasLetterOrDigit(text)) {
            cell.add(Span.unreadable("text that is too small for the page to show"));
        } else {
            addCharacters(text, format, kind(format, baseline));
        }
    }

    private void addCharacters(String text, RunFormat format, Span.Kind kind) {
        String font = Objects.requireNonNullElse(format.font(), "");
        String highFont = Objects.requireNonNullElse(format.highFont(), "");
        if (font.isEmpty() && highFont.isEmpty() && !hasPrivateUse(text)) {
            cell.add(kind, format.is(Flag.CAPS) && isForValues ? text.toUpperCase(Locale.ROOT) : text);
            return;
        }
        text.codePoints().forEach(code -> {
            boolean usesAsciiFont = code < 0x80 || (isPrivateUse(code) && !font.isEmpty());
            Span printed = SymbolFont.read(usesAsciiFont ? font : highFont, Character.toString(code));
            cell.add(printed.kind() == Span.Kind.TEXT ? Span.of(kind, printed.text()) : printed);
        });
    }

    private static Span.Kind kind(RunFormat format, Baseline baseline) {
        int shift = position(format) - baseline.position();
        if (isStruck(format)) {
            return Span.Kind.STRUCK;
        }
        if (format.is(Flag.RAISED) || format.is(Flag.LOWERED)) {
            return format.is(Flag.RAISED) ? Span.Kind.RAISED : Span.Kind.LOWERED;
        }
        boolean isSmall = 4 * size(format) <= 3 * baseline.size();
        if (Math.abs(shift) >= VISIBLE_SHIFT || (shift != 0 && isSmall)) {
            return shift > 0 ? Span.Kind.RAISED : Span.Kind.LOWERED;
        }
        return Span.Kind.TEXT;
    }

    private static boolean hasLetterOrDigit(String text) {
        return text.chars().anyMatch(Character::isLetterOrDigit);
    }

    private static boolean hasPrivateUse(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isPrivateUse(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPrivateUse(int code) {
        return Character.getType(code) == Character.PRIVATE_USE;
    }

    private static boolean isStruck(RunFormat format) {
        return format.is(Flag.STRUCK) || format.is(Flag.DOUBLY_STRUCK);
    }

    private static int size(RunFormat format) {
        return Objects.requireNonNullElse(format.size(), DEFAULT_SIZE);
    }

    private static int position(RunFormat format) {
        return Objects.requireNonNullElse(format.position(), 0);
    }
}
