package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.typeset.TexFloat.Found;
import dev.spectable.core.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the tables of a LaTeX file. No other file is followed, and nothing is run. */
public final class LatexReader {
    private static final Pattern FLOAT =
            Pattern.compile("(?:sideways|sub|wrap|margin)?(?:table|figure)\\*?|threeparttable|minipage|center");
    private static final Pattern SECTION = Pattern.compile("\\\\(?:chapter|(?:sub){0,2}section|paragraph)");
    private static final Pattern PARAGRAPH_BREAK = Pattern.compile("\n[ \t]*+\n");
    private static final Pattern LABEL = Pattern.compile("\\\\label\\{([^{}]++)}");
    private static final Set<String> CAPTIONS =
            Set.of("\\caption", "\\subcaption", "\\captionof", "\\captionabove", "\\captionbelow");
    private static final Set<String> CAPTIONS_BEFORE_TABLE =
            Set.of("\\tablecaption", "\\topcaption", "\\bottomcaption");
    private static final Set<String> HEAD_ENDS = Set.of("", "\\endfirsthead", "\\endhead");
    private static final int MAX_CAPTION = 2_000;

    /** Of many headings in a row, only the last few can bear on a table, and the rest are never typeset. */
    private static final int HEADINGS_THAT_COUNT = 4;

    private final String file;
    private final TexCursor in;
    private final TexMacros macros = new TexMacros();
    private final CaptionedTables tables = new CaptionedTables();
    private final Deque<TexFloat> floats = new ArrayDeque<>();
    private final Deque<String> headings = new ArrayDeque<>();
    private int textStart;
    private int openConditions;
    private String nextCaption = "";

    private LatexReader(SourceFile source) {
        file = source.name();
        in = new TexCursor(TexSource.of(source), new Place(file + ":", 1));
    }

    public static Document read(SourceFile file) {
        LatexReader reader = new LatexReader(file);
        reader.readAll();
        List<Candidate> found = reader.tables.tables();
        return () -> found;
    }

    private void readAll() {
        while (!in.atEnd()) {
            int start = in.position();
            String token = in.next();
            if (token.equals("\\begin")) {
                begin(in.argument(), start);
            } else if (token.equals("\\end")) {
                String name = in.argument();
                if (name.equals("document")) {
                    break;
                } else if (!floats.isEmpty() && FLOAT.matcher(name).matches()) {
                    endFloat();
                }
            } else if (token.equals("\\endinput") && openConditions == 0) {
                break;
            } else if (TexCursor.isWord(token)) {
                command(token);
            }
        }
        while (!floats.isEmpty()) {
            endFloat();
        }
    }

    private void command(String command) {
        if (macros.define(command, in)) {
            textStart = in.position();
        } else if (macros.printsNoArgument(command)) {
            macros.skipArguments(command, in);
        } else if (SECTION.matcher(command).matches()) {
            in.skipArguments("*[");
            headings.add(in.argument());
            if (headings.size() > HEADINGS_THAT_COUNT) {
                headings.remove();
            }
            textStart = in.position();
        } else if (CAPTIONS_BEFORE_TABLE.contains(command)) {
            nextCaption = caption(in);
        } else if (command.equals("\\captionof") && floats.isEmpty()) {
            in.argument();
            addHeadings();
            tables.caption(caption(in));
            textStart = in.position();
        } else if (!floats.isEmpty()) {
            readCaptionOrLabel(command, in, floats.getFirst());
        }
        openConditions += TexSource.isCondition(command) ? 1 : command.equals("\\fi") && openConditions > 0 ? -1 : 0;
    }

    private void readCaptionOrLabel(String command, TexCursor from, TexFloat owner) {
        if (CAPTIONS.contains(command)) {
            from.skipArguments(command.endsWith("of") ? "*{" : "");
            from.skipArguments("*[");
            String source = from.argument();
            owner.caption(printed(source));
            LABEL.matcher(source).results().forEach(label -> owner.label(label.group(1)));
        } else if (command.equals("\\label")) {
            owner.label(from.argument().strip());
        }
    }

    private void begin(String name, int start) {
        boolean isTable = TexTable.ENVIRONMENTS.containsKey(name);
        if (isTable || FLOAT.matcher(name).matches()) {
            if (floats.isEmpty()) {
                addParagraphBefore(start);
            }
            floats.push(new TexFloat());
            Limit.NESTING.check(floats.size(), in.place());
        } else if (name.equals("document")) {
            textStart = in.position();
            openConditions = 0;
        }
        if (isTable) {
            readTable(name, floats.getFirst());
            endFloat();
        }
    }

    private void readTable(String name, TexFloat own) {
        Place place = in.place();
        String body = in.environmentBody(name);
        List<Doubt> doubts = openConditions == 0
                ? List.of()
                : List.of(new Doubt(
                        Tag.CAPTION,
                        place
                                + " starts a table under a condition, so it may not be printed."
                                + " Keep just the branch that holds"));
        if (!nextCaption.isEmpty()) {
            own.caption(nextCaption);
            nextCaption = "";
        }
        // A longtable holds its own caption, and may repeat it for later pages.
        TexCursor inside = new TexCursor(body, place);
        boolean isLong = name.startsWith("longtable") || name.equals("xltabular");
        while (isLong && !HEAD_ENDS.contains(inside.peek())) {
            readCaptionOrLabel(inside.next(), inside, own);
        }
        own.table(new Found(caption ->
                new TexTable(name, body, place, macros).grid(file, caption).withDoubts(doubts)));
    }

    private void endFloat() {
        for (Found table : floats.pop().close()) {
            if (floats.isEmpty()) {
                tables.captionedTable(table.caption.text(), List.copyOf(table.caption.labels()), table.grid);
            } else {
                floats.getFirst().table(table);
            }
        }
        textStart = in.position();
    }

    private void addHeadings() {
        while (!headings.isEmpty()) {
            tables.heading(printed(headings.remove()));
        }
    }

    private void addParagraphBefore(int end) {
        addHeadings();
        String text = in.between(Math.max(textStart, end - MAX_CAPTION), end).strip();
        String[] paragraphs = PARAGRAPH_BREAK.split(text, -1);
        tables.paragraph(printed(paragraphs[paragraphs.length - 1]));
    }

    private String caption(TexCursor from) {
        from.skipArguments("*[");
        return printed(from.argument());
    }

    /** Commands that are not known are left out: the text only picks a table. */
    private String printed(String source) {
        String text = source.substring(0, Math.min(source.length(), MAX_CAPTION));
        return Text.oneLine(new TexText(macros, in.place())
                .oneLine(macros.expandCaption(text, in.place()))
                .replace(Cell.OBJECT, ' '));
    }
}
