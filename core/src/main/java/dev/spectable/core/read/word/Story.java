package dev.spectable.core.read.word;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Gathers what a cell or a paragraph prints, in reading order, leaving out the instructions of its fields. */
public final class Story {
    /** Longer text is not copied again to have more joined to it. */
    private static final int SHORT_RUN = 200;

    private static final Pattern NUMBER = Pattern.compile("\\s*+\\d[\\d.,]*+\\s*+");

    private final List<Block> blocks = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Deque<Field> fields = new ArrayDeque<>(0);
    private int openInstructions;
    private int length;
    private int runCount;
    private boolean hasDashBullet;

    public void text(RunFormat format, String text) {
        if (!text.isEmpty()) {
            add(new Run(format, text, null));
        }
    }

    public void object(RunFormat format, Supplier<Span> object) {
        add(new Run(format, "", object));
    }

    /** What is known without opening anything, such as a symbol or one of Word's own equations. */
    public void span(RunFormat format, Span span) {
        if (span.kind() == Span.Kind.TEXT) {
            text(format.withFonts("", ""), span.text());
        } else {
            object(format, new Known(span));
        }
    }

    public void unreadable(String reason) {
        span(RunFormat.NONE, Span.unreadable(reason));
    }

    public void startField() {
        if (fields.size() < Limit.NESTING.max()) {
            fields.push(new Field());
            openInstructions++;
        }
    }

    public void instruction(String text) {
        if (!fields.isEmpty()) {
            fields.element().addInstruction(text);
        }
    }

    /** Whether text here would be part of a field's instruction. */
    public boolean isInInstruction() {
        return !fields.isEmpty() && !fields.element().isInResult();
    }

    public void startResult() {
        if (isInInstruction()) {
            fields.element().startResult();
            openInstructions--;
        }
    }

    /** The field may have started in an earlier story, as a table of contents does. */
    public void endField(RunFormat format) {
        if (!fields.isEmpty()) {
            Field field = fields.pop();
            openInstructions -= field.isInResult() ? 0 : 1;
            field.drawn().ifPresent(span -> span(format, span));
        }
    }

    /** Word makes a list of a paragraph that is typed as "- 5", and it prints as it did before. */
    void dashBullet() {
        hasDashBullet = true;
    }

    public void endParagraph() {
        if (hasDashBullet
                && NUMBER.matcher(runs.stream().map(Run::text).collect(joining()))
                        .matches()) {
            unreadable("a number after a dash that may be a bullet or a minus sign");
        }
        hasDashBullet = false;
        if (!runs.isEmpty()) {
            blocks.add(new Paragraph(List.copyOf(runs)));
            runs.clear();
        }
    }

    public void table(StoredTable table) {
        endParagraph();
        blocks.add(table);
    }

    public int runCount() {
        return runCount;
    }

    public List<Block> finish() {
        if (openInstructions > 0) {
            fields.clear();
            openInstructions = 0;
            unreadable("a field that does not end");
        }
        endParagraph();
        return List.copyOf(blocks);
    }

    /** Stops just past the limit on a cell, which then refuses the text only if its table is the one wanted. */
    private void add(Run run) {
        if (openInstructions > 0) {
            return;
        }
        fields.forEach(Field::noteResult);
        if (length <= Limit.CELL_LENGTH.max()) {
            append(run);
            length += run.format().is(RunFormat.Flag.HIDDEN)
                    ? 1
                    : Math.max(1, run.text().length());
            if (length > Limit.CELL_LENGTH.max()) {
                runs.add(new Run(RunFormat.NONE, "", new Known(Span.unreadable("more text than a cell may have"))));
            }
        }
    }

    /** Word splits text at every edit, and the pieces would fill the heap. */
    private void append(Run run) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        boolean continuesLast = last != null
                && last.object() == null
                && run.object() == null
                && last.format().equals(run.format());
        if (last != null && continuesLast && last.text().length() < SHORT_RUN) {
            runs.set(runs.size() - 1, new Run(run.format(), last.text() + run.text(), null));
        } else {
            runs.add(run);
            runCount++;
        }
    }

    /** An object that costs nothing to open. */
    record Known(Span span) implements Supplier<Span> {
        @Override
        public Span get() {
            return span;
        }
    }
}
