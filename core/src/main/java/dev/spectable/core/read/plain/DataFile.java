package dev.spectable.core.read.plain;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.Captions;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SourceFile;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file for programs to read, as Unicode and WHATWG publish: fields parted by semicolons or tabs, among # comments.
 */
final class DataFile {
    private static final int SAMPLE_LINES = 200;
    private static final Pattern QUOTED_FIELD = Pattern.compile("^\"[^\"]*+\";|^[^#]*?;\"[^\"]*+\"(?:;|$)");
    private static final Pattern CODE = Pattern.compile("\\s*+(?:[-+#]?\\d|U\\+|\\p{XDigit}{4,6}+\\b)");
    private static final Pattern SPACED_COMMENT = Pattern.compile("\\s#(?:\\s|$)");

    private final SourceFile file;
    private final String text;
    private final char separator;
    private final List<String> sample;
    private final boolean hasComments;

    private DataFile(SourceFile file, String text, char separator) {
        this.file = file;
        this.text = text;
        this.separator = separator;
        this.sample = text.lines().filter(this::isData).limit(SAMPLE_LINES).toList();
        this.hasComments = text.lines().limit(SAMPLE_LINES).anyMatch(line -> !line.isBlank() && !isData(line));
    }

    static Optional<Document> read(SourceFile file) {
        String text = file.text();
        return Stream.of(';', '\t')
                .map(separator -> new DataFile(file, text, separator))
                .filter(DataFile::isRecognised)
                .findFirst()
                .map(DataFile::document);
    }

    private boolean isRecognised() {
        List<Long> counts = sample.stream().map(line -> count(line, separator)).toList();
        long separated = counts.stream().filter(count -> count > 0).count();
        if (hasComments && separated == 0) {
            // One field to a line, as in "0958  # A LETTER".
            return separator == ';'
                    && !sample.isEmpty()
                    && sample.stream().allMatch(line -> line.matches("\\S++ ++#.*"));
        }
        if (hasComments) {
            return separated * 10 >= counts.size() * 9L
                    && !hasCommentedHeader()
                    && !sample.stream().anyMatch(Captions::isNumbered);
        }
        return separator == ';'
                && separated > 1
                && counts.stream().distinct().count() == 1
                && sample.stream().noneMatch(line -> line.contains("\t") || line.contains("|"));
    }

    /** In "#, Name, Size" parted by tabs, the sign is a heading. */
    private boolean hasCommentedHeader() {
        String first = text.lines()
                .filter(line -> line.indexOf(separator) >= 0)
                .findFirst()
                .orElse("");
        return separator == '\t'
                && !isData(first)
                && count(first, '\t') == count(sample.get(0), '\t')
                && text.contains(first + "\n" + sample.get(0));
    }

    private boolean isData(String line) {
        String start = line.stripLeading();
        // With tabs, "#3" may be a key.
        boolean isKey =
                separator == '\t' && start.length() > 1 && Character.isDigit(start.charAt(1)) && start.contains("\t");
        return !start.isEmpty() && (start.charAt(0) != '#' || isKey);
    }

    private Document document() {
        if (separator == ';'
                && sample.stream().anyMatch(line -> QUOTED_FIELD.matcher(line).find())) {
            return DelimitedReader.read(file.withText(
                    text.lines().map(line -> isData(line) ? line : "").collect(Collectors.joining("\n"))));
        }
        Grid grid = grid();
        List<Candidate> tables = List.of(new Candidate("", () -> grid));
        return () -> tables;
    }

    private Grid grid() {
        // A header, if there is one, names the first column with a word.
        boolean isHeaderless = CODE.matcher(sample.get(0)).lookingAt();
        boolean endsInComments =
                sample.stream().filter(line -> line.contains("#")).count() * 2 > sample.size();
        GridBuilder grid = GridBuilder.forData(file.name());
        String prefix = file.name() + ":";
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (isData(line)) {
                grid.addTexts(
                        new Place(prefix, number),
                        fields(hasComments && separator == ';' ? withoutComment(line, endsInComments) : line),
                        isHeaderless ? Row.Mark.RECORD : Row.Mark.NONE);
            }
        }
        return grid.build("", separator == ';' && !hasComments ? Grid.Separation.SEMICOLONS : Grid.Separation.EXACT);
    }

    /** Where few lines end in a comment, the sign in "C#" is text. */
    private static String withoutComment(String line, boolean anySign) {
        int sign = line.indexOf('#');
        if (sign < 0) {
            return line;
        }
        Matcher spaced = SPACED_COMMENT.matcher(line);
        return spaced.find() && !anySign ? line.substring(0, spaced.start()) : anySign ? line.substring(0, sign) : line;
    }

    private List<String> fields(String line) {
        return Arrays.asList(line.split(String.valueOf(separator), Limit.COLUMNS.max() + 1));
    }

    private static long count(String line, char separator) {
        return line.chars().filter(c -> c == separator).count();
    }
}
