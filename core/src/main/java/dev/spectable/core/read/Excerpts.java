package dev.spectable.core.read;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.common.LineRange;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.plain.DelimitedReader;
import dev.spectable.core.read.plain.TextReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a range of lines as one table. Lines that hold no table in the file's own markup are read as plain text. */
final class Excerpts {
    private static final Pattern PREFORMATTED_TAG = Pattern.compile(
            "<!\\[CDATA\\[|]]>|</?(?:artwork|sourcecode|figure|pre)\\b[^<>]{0,500}>|(?m)^ *(?:```|~~~).*");
    private static final Pattern TAG = Pattern.compile("</[A-Za-z][\\w:.-]*+>|/>");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    private Excerpts() {}

    /** Empty for a format that has no lines. */
    static Optional<Grid> read(SourceFile file, LineRange range) {
        return ownTables(file, range).map(tables -> {
            List<Grid> parts = tables.stream()
                    .map(table -> table.grid().get())
                    .filter(grid -> !grid.rows().isEmpty())
                    .toList();
            Grid grid = parts.isEmpty() ? plainText(file, range) : ContinuedTables.stack(parts);
            return new Grid(grid.file(), range.toString(), grid.separation(), grid.rows(), grid.doubts());
        });
    }

    private static Optional<List<Candidate>> ownTables(SourceFile file, LineRange range) {
        return Optional.ofNullable(
                switch (file.extension()) {
                    case "txt", "text" -> List.of();
                    case "csv", "tsv", "tab" ->
                        DelimitedReader.read(file.excerpt(range)).tablesWithoutCaption();
                    case "json" -> Readers.open(asJsonList(file.excerpt(range))).tablesWithoutCaption();
                    case "yaml", "yml" -> Readers.open(file.excerpt(range)).tablesWithoutCaption();
                    case "adoc", "asciidoc", "tex", "md", "markdown", "html", "htm", "xhtml" ->
                        Readers.open(file.excerpt(range)).tables();
                    case "xml" ->
                        TAG.matcher(withoutWrappers(file, range)).find()
                                ? Readers.open(asOneElement(file.excerpt(range)))
                                        .tablesWithoutCaption()
                                : List.of();
                    default -> null;
                });
    }

    /** Some records of a list, without its brackets or after its name. */
    private static SourceFile asJsonList(SourceFile lines) {
        String text = lines.text().stripTrailing();
        String start = text.stripLeading();
        return lines.withText(
                start.startsWith("\"") ? "{" + text + "}" : start.startsWith("{") ? "[" + text + "]" : text);
    }

    private static SourceFile asOneElement(SourceFile lines) {
        String text = lines.text();
        return text.contains("<?xml ") || text.contains("<!DOCTYPE")
                ? lines
                : lines.withText("<lines>" + text + "</lines>");
    }

    private static Grid plainText(SourceFile file, LineRange range) {
        if (Set.of("txt", "text").contains(file.extension())) {
            return TextReader.readWhole(file.excerpt(range));
        }
        String text = withoutWrappers(file, range);
        if (TAG.matcher(text).find()
                && !isInCdata(file, range)
                && !file.extension().startsWith("m")) {
            throw new Refusal(
                    Tag.SHAPE,
                    file.name() + ", " + range
                            + ", hold markup but no whole table. Pick the lines from the table's opening tag to"
                            + " its closing one");
        }
        if (Set.of("xml", "html", "htm", "xhtml").contains(file.extension()) && !isInCdata(file, range)) {
            text = ENTITY.matcher(text)
                    .replaceAll(entity ->
                            Matcher.quoteReplacement(org.jsoup.parser.Parser.unescapeEntities(entity.group(), false)));
        }
        return TextReader.readWhole(file.withText(text));
    }

    private static String withoutWrappers(SourceFile file, LineRange range) {
        return PREFORMATTED_TAG
                .matcher(file.excerpt(range).text())
                .replaceAll(tag -> tag.group().replaceAll("[^\\n]", ""));
    }

    private static boolean isInCdata(SourceFile file, LineRange range) {
        String before = file.excerpt(new LineRange(1, range.first())).text();
        return before.lastIndexOf("<![CDATA[") > before.lastIndexOf("]]>");
    }
}
