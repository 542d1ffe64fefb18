package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A second look at the captions, over a longer reach than a {@link CaptionChain}. The nearest caption is not always a
 * table's own: a legend may part the two, and leave the caption next to the following table.
 */
final class CaptionReview {
    private static final int MAX_GAP = 5;
    private static final int MAX_LABEL = 100;

    /** A table or a caption, with the paragraphs between it and the one before. */
    private record Entry(@Nullable PrintedTable table, String caption, Gap before) {}

    private record Gap(int paragraphs, String first, String last, boolean hasHeading) {
        static final Gap NONE = new Gap(0, "", "", false);

        boolean isShort() {
            return paragraphs <= MAX_GAP && !hasHeading;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private Gap gap = Gap.NONE;
    private boolean isInterrupted;

    void prose(String text) {
        gap = new Gap(gap.paragraphs() + 1, gap.paragraphs() == 0 ? text : gap.first(), text, gap.hasHeading());
    }

    /** The paragraph that was just reported is the heading of a section, and no label. */
    void wasHeading() {
        gap = new Gap(gap.paragraphs(), gap.paragraphs() == 1 ? "" : gap.first(), "", true);
    }

    void caption(String text) {
        add(null, text);
    }

    void table(PrintedTable table) {
        add(table, "");
    }

    /** What is missing, or tied to its caption by markup, leaves no pattern to go by. */
    void interruption() {
        isInterrupted = true;
    }

    /** To be called once the nearest captions are given. */
    void review() {
        for (int i = 1; i < entries.size(); i++) {
            PrintedTable table = entries.get(i).table();
            boolean isCaptionAbove = entries.get(i - 1).table() == null
                    && table != null
                    && table.hasCaption()
                    && !table.isCaptionBelow();
            if (table != null && isCaptionAbove && entries.get(i).before().hasHeading()) {
                table.doubt("A heading stands between " + Phrases.quote(table.name())
                        + " and the table that it was taken for the caption of");
            }
        }
        if (entries.size() < 2 || isInterrupted) {
            return;
        }
        if (takeTurns()) {
            pairInTurn();
        } else if (hasLabelsBelow()) {
            weighLabelsBelow();
        }
    }

    /** "Exhibit 1" and "Exhibit 2" are captions. Other words pick the table below them, as they always do. */
    private void weighLabelsBelow() {
        List<String> labels = Stream.concat(entries.stream().skip(1).map(Entry::before), Stream.of(gap))
                .map(between -> Captions.tidy(between.first()))
                .toList();
        String firstWord = Text.words(labels.get(0)).get(0);
        Pattern numbered = Pattern.compile(Pattern.quote(firstWord) + " \\d");
        boolean areCaptions =
                labels.stream().allMatch(label -> numbered.matcher(label).lookingAt());
        for (int i = 0; i < entries.size(); i++) {
            PrintedTable table = Objects.requireNonNull(entries.get(i).table());
            if (areCaptions) {
                table.setCaptionBelow(labels.get(i));
                table.doubtCaption("above");
            } else if (i > 0) {
                table.doubtCaption("below");
            }
        }
    }

    private void add(@Nullable PrintedTable table, String caption) {
        entries.add(new Entry(table, caption, gap));
        gap = Gap.NONE;
    }

    /** From start to end, the document is pairs of a table and a caption, in the same order and not far apart. */
    private boolean takeTurns() {
        return entries.size() > 2
                && entries.size() % 2 == 0
                && IntStream.range(1, entries.size())
                        .allMatch(i -> (entries.get(i).table() == null)
                                        != (entries.get(i - 1).table() == null)
                                && (i % 2 == 0 || entries.get(i).before().isShort()));
    }

    /** Only where the nearest captions leave a table without one, and give another its neighbour's. */
    private void pairInTurn() {
        boolean below = entries.get(0).table() != null;
        boolean isCrossed = entries.stream()
                .map(Entry::table)
                .anyMatch(table -> table != null && table.hasCaption() && table.isCaptionBelow() != below);
        for (int i = 0; isCrossed && i < entries.size(); i += 2) {
            PrintedTable table =
                    Objects.requireNonNull(entries.get(below ? i : i + 1).table());
            if (below) {
                table.setCaptionBelow(entries.get(i + 1).caption());
            } else {
                table.setCaption(entries.get(i).caption());
            }
            table.doubtCaption(below ? "above" : "below");
        }
    }

    /** No caption has a number. "Uplink" follows the first table and "Downlink" the last, and no label precedes the first. */
    private boolean hasLabelsBelow() {
        return entries.stream().allMatch(entry -> entry.table() != null)
                && !isLabel(entries.get(0).before().last())
                && isLabel(gap.first())
                && entries.stream()
                        .skip(1)
                        .map(Entry::before)
                        .allMatch(between -> between.paragraphs() == 1 && isLabel(between.first()));
    }

    /** A few words that are no sentence, and announce nothing. */
    static boolean isLabel(String paragraph) {
        String text = Captions.tidy(paragraph);
        return !text.isEmpty() && text.length() <= MAX_LABEL && !text.endsWith(".") && !text.endsWith(":");
    }
}
