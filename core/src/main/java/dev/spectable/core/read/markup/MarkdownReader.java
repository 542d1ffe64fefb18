package dev.spectable.core.read.markup;

import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Markdown with pipe, pandoc or HTML tables. A table in a block of code is an example, and is looked at only if nothing
 * else in the file can be meant.
 */
public final class MarkdownReader implements Document {
    private final String file;
    private final List<MarkdownLine> lines;
    private final Set<String> linkLabels;
    private final List<Candidate> printed;
    private @Nullable List<Candidate> withExamples;

    private MarkdownReader(SourceFile source) {
        MarkdownBlocks blocks = new MarkdownBlocks(source);
        file = source.name();
        lines = blocks.lines();
        linkLabels = blocks.linkLabels();
        printed = MarkdownPage.tables(file, lines, linkLabels, false);
    }

    public static Document read(SourceFile file) {
        return new MarkdownReader(file);
    }

    @Override
    public List<Candidate> tables() {
        return printed.isEmpty() ? withExamples() : printed;
    }

    @Override
    public List<Candidate> tablesNear(String caption) {
        Pattern wanted = Pattern.compile(Pattern.quote(words(caption)) + "(?!\\d)");
        boolean isPrinted = printed.stream()
                .flatMap(table -> Stream.concat(Stream.of(table.caption()), table.aliases().stream()))
                .anyMatch(name -> wanted.matcher(words(name)).find());
        return isPrinted ? printed : withExamples();
    }

    private static String words(String caption) {
        return Text.narrow(Captions.tidy(caption)).toLowerCase(Locale.ROOT);
    }

    private List<Candidate> withExamples() {
        if (withExamples == null) {
            withExamples = MarkdownPage.tables(file, lines, linkLabels, true);
        }
        return withExamples;
    }
}
