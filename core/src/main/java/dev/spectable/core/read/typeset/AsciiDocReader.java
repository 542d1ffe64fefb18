package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.read.common.CaptionedTables;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the tables of an AsciiDoc file. No include is followed. */
public final class AsciiDocReader {
    private static final Pattern TABLE = Pattern.compile("[|,:!]={3,}+");
    private static final Pattern UNPARSED_BLOCK = Pattern.compile("/{4,}+|-{4,}+|\\.{4,}+|\\+{4,}+|```.*+");
    private static final Pattern OTHER_BLOCK = Pattern.compile("={4,}+|\\*{4,}+|_{4,}+|--|\\+|<<<|'''");
    private static final Pattern SETTING =
            Pattern.compile("(if\\w++::[^\\[]*+\\[)?:(!?)(\\w[\\w-]*+)(!?):(?:[ \\t]++(.*+)|]?)");
    private static final Pattern ANCHOR = Pattern.compile("\\[\\[([^\\[\\],]++)(?:, *+([^\\]]++))?]]");
    private static final Pattern BIBLIOGRAPHY = Pattern.compile("[*-] ++\\[\\[\\[([^\\],]++)(?:, *+([^\\]]++))?]]]");
    private static final Pattern TITLE = Pattern.compile("\\.\\.?[^\\s.].*+");
    private static final Pattern SECTION = Pattern.compile("(?:={1,6}+|#{1,6}+)[ \\t]++(.++)");
    private static final Set<String> UNPARSED_STYLES = Set.of("comment", "source", "listing", "literal", "pass");

    private final String file;
    private final Iterator<TextLine> lines;
    private final AsciiDocNames names = new AsciiDocNames();
    private final AsciiDocConditions conditions = new AsciiDocConditions(names);
    private final CaptionedTables tables = new CaptionedTables();
    private final List<TextLine> paragraph = new ArrayList<>();
    private BlockAttributes attributes = new BlockAttributes();

    private AsciiDocReader(SourceFile source) {
        file = source.name();
        lines = source.lines().iterator();
    }

    public static Document read(SourceFile file) {
        AsciiDocReader reader = new AsciiDocReader(file);
        for (TextLine line = reader.next(); line != null; line = reader.next()) {
            reader.readLine(line);
        }
        reader.endParagraph();
        List<Candidate> found = reader.tables.tables();
        return () -> found;
    }

    private @Nullable TextLine next() {
        while (lines.hasNext()) {
            Optional<TextLine> kept = conditions.filter(trimmed(lines.next()));
            if (kept.isPresent()) {
                return kept.get();
            }
        }
        return null;
    }

    private static TextLine trimmed(TextLine line) {
        return new TextLine(line.place(), line.text().stripTrailing());
    }

    private void readLine(TextLine line) {
        String text = line.text();
        if (TABLE.matcher(text).matches()) {
            endParagraph();
            readTable(line);
        } else if (isUnparsedBlock(text)) {
            endParagraph();
            skipBlock(text.startsWith("```") ? "```" : text);
        } else if (text.isEmpty() || OTHER_BLOCK.matcher(text).matches()) {
            endParagraph();
            attributes = text.isEmpty() ? attributes : new BlockAttributes();
        } else if (text.startsWith("[") && text.endsWith("]")) {
            endParagraph();
            readAttributes(line);
        } else if (!isComment(text) && !(paragraph.isEmpty() && readBlockStart(line))) {
            Matcher entry = BIBLIOGRAPHY.matcher(text);
            if (entry.lookingAt()) {
                names.anchor(entry.group(1), "[" + Objects.requireNonNullElse(entry.group(2), entry.group(1)) + "]");
            }
            paragraph.add(line);
        }
    }

    private boolean isUnparsedBlock(String text) {
        boolean underlinesTitle = paragraph.size() == 1
                && text.startsWith("-")
                && Math.abs(paragraph.get(0).text().length() - text.length()) <= 1;
        return (UNPARSED_BLOCK.matcher(text).matches() && !underlinesTitle)
                || (text.equals("--") && UNPARSED_STYLES.contains(attributes.get("style")));
    }

    private static boolean isComment(String text) {
        return text.startsWith("//") && !text.startsWith("///");
    }

    private void skipBlock(String delimiter) {
        boolean closed = false;
        while (lines.hasNext() && !closed) {
            closed = lines.next().text().stripTrailing().equals(delimiter);
        }
        // A comment may stand between a title and its table.
        attributes = delimiter.startsWith("/") ? attributes : new BlockAttributes();
    }

    private void readAttributes(TextLine line) {
        Matcher anchor = ANCHOR.matcher(line.text());
        if (anchor.matches()) {
            attributes.set("id", anchor.group(1));
            attributes.set("reftext", Objects.requireNonNullElse(anchor.group(2), ""));
        } else {
            attributes.add(names.expanded(line.text().substring(1, line.text().length() - 1), line.place()));
        }
    }

    /** Reads a line that means something only where a block may start, and tells whether it was one. */
    private boolean readBlockStart(TextLine line) {
        Matcher setting = SETTING.matcher(line.text());
        Matcher section = SECTION.matcher(line.text());
        if (setting.matches()) {
            boolean unsets = !(setting.group(2) + setting.group(4)).isEmpty();
            String value = Objects.requireNonNullElse(setting.group(5), "");
            boolean isCertain = conditions.isCertain() && setting.group(1) == null && !value.endsWith("\\");
            names.set(setting.group(3), unsets ? null : value, isCertain, line.place());
        } else if (section.matches()) {
            String title = printed(section.group(1), line.place());
            names.anchor(section.group(1), title);
            names.anchor("_" + title.toLowerCase(Locale.ROOT).replaceAll("[ .-]+", "_"), title);
            endBlock(title);
            tables.heading(title);
        } else if (TITLE.matcher(line.text()).matches()) {
            attributes.set("title", line.text().substring(1));
        } else {
            return false;
        }
        return true;
    }

    private void endParagraph() {
        if (!paragraph.isEmpty()) {
            if (!attributes.get("style").equals("comment")) {
                String text = paragraph.stream().limit(5).map(TextLine::text).collect(Collectors.joining("\n"));
                tables.paragraph(printed(text, paragraph.get(0).place()));
            }
            paragraph.clear();
            endBlock("");
        }
    }

    private void endBlock(String title) {
        String text = attributes.get("reftext").isEmpty() ? title : attributes.get("reftext");
        if (!text.isEmpty()) {
            names.anchor(attributes.get("id"), text);
        }
        attributes = new BlockAttributes();
    }

    private void readTable(TextLine start) {
        boolean isCertain = conditions.isCertain();
        int undecidedBefore = conditions.undecidedDirectives();
        List<TextLine> body = new ArrayList<>();
        String fault = "";
        TextLine line = next();
        for (; line != null && !line.text().equals(start.text()); line = next()) {
            if (line.text().startsWith("include::")) {
                fault = line.place()
                        + " includes another file, which is not followed. Point at that file, or paste its rows here";
            } else if (line.text().matches("/{4,}+")) {
                fault = line.place() + " starts a block comment inside a table. Start each of its lines with //";
            } else if (!isComment(line.text())) {
                body.add(line);
            }
        }
        if (line == null) {
            fault = start.place() + " starts a table that never ends. Close it with " + Phrases.show(start.text());
        } else if (conditions.undecidedDirectives() > undecidedBefore) {
            fault = start.place() + " starts a table with lines under a condition that the file does not settle."
                    + " Set or unset its attribute above the table, or remove the condition";
        }
        addTable(new AsciiDocTable(file, start, body, attributes, names), start.place(), fault, isCertain);
    }

    private void addTable(AsciiDocTable table, Place place, String fault, boolean isCertain) {
        String title = printed(attributes.get("title"), place);
        String caption = title.isEmpty() ? "" : printed(attributes.get("caption") + attributes.get("title"), place);
        List<String> ids = attributes.get("id").isEmpty() ? List.of() : List.of(attributes.get("id"));
        tables.captionedTable(caption, ids, shown -> {
            if (!fault.isEmpty()) {
                throw new Refusal(Tag.SHAPE, fault);
            }
            Doubt conditional = new Doubt(
                    Tag.CAPTION,
                    place + " starts a table under a condition that the file does not settle, so it may not be printed."
                            + " Set or unset its attribute above the table");
            return table.grid(shown).withDoubts(isCertain ? List.of() : List.of(conditional));
        });
        endBlock(title);
    }

    private String printed(String text, Place place) {
        CellBuilder line = new CellBuilder();
        new AsciiDocText(names, place).add(text.substring(0, Math.min(text.length(), 400)), line);
        return line.oneLine();
    }
}
