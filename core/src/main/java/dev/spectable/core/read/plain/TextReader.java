package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.TextLine;
import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text pasted from a PDF or read from a scan. A table runs from its caption to the prose or caption that follows. */
public final class TextReader {
    /** A drawn border, with nothing in it to read. */
    private static final Pattern BORDER = Pattern.compile("[\\s|+:]*+[-=_]{3}[-=_\\s|+:]*+");

    private TextReader() {}

    public static List<Candidate> read(SourceFile file) {
        List<TextLine> lines = file.lines().stream()
                .filter(line -> !Text.clean(line.text()).isEmpty()
                        && !BORDER.matcher(line.text()).matches())
                .toList();
        lines.forEach(line -> Limit.LINE_LENGTH.check(line.text().length(), line.place()));
        List<Integer> captions = IntStream.range(0, lines.size())
                .filter(i -> Captions.isNumbered(lines.get(i).text()))
                .boxed()
                .toList();
        if (captions.isEmpty()) {
            return List.of(table(file, "", lines));
        }
        List<Candidate> tables = new ArrayList<>();
        for (int i = 0; i < captions.size(); i++) {
            int end = i + 1 < captions.size() ? captions.get(i + 1) : lines.size();
            tables.add(table(
                    file, Captions.tidy(lines.get(captions.get(i)).text()), lines.subList(captions.get(i) + 1, end)));
        }
        return tables;
    }

    private static Candidate table(SourceFile file, String caption, List<TextLine> lines) {
        return new Candidate(caption, () -> {
            LineSplitter splitter =
                    LineSplitter.choose(lines.stream().map(TextLine::text).toList());
            GridBuilder grid = new GridBuilder(file.name());
            int length = TextTableEnd.length(lines, splitter);
            lines.subList(0, length)
                    .forEach(line -> grid.addTexts(line.place(), splitter.split(line.text()), Row.Mark.NONE));
            return grid.build(caption, splitter == LineSplitter.WORDS ? Grid.Separation.WORDS : Grid.Separation.EXACT);
        });
    }
}
