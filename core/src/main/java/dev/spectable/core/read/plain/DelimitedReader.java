package dev.spectable.core.read.plain;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.common.GridBuilder;
import dev.spectable.core.read.common.SourceFile;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** CSV and TSV. The separator comes from the content, since spreadsheets choose it by country and not by extension. */
public final class DelimitedReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\\A\"?sep=([^\"\\n])\"?(?=\\n)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int SAMPLE_LENGTH = 1 << 16;
    private static final int EVEN_LINES = 50;

    /** Added as a last line. If it does not come back as a record of its own, an open quote has swallowed it. */
    private static final String END = "\uFFFF";

    private DelimitedReader() {}

    public static Document read(SourceFile file) {
        String text = file.text();
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.find();
        char separator = isDeclared ? declared.group(1).charAt(0) : detectSeparator(text);
        Grid grid = parse(file.name(), isDeclared ? text.substring(declared.end()) : text, separator);
        return new DelimitedDocument(grid);
    }

    /** Commas are also decimal marks and punctuation, so any other separator that most lines have wins over them. */
    private static char detectSeparator(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)))
                .replaceAll("")
                .lines()
                .toList();
        Map<Character, Long> linesWith = new LinkedHashMap<>();
        for (char separator : new char[] {'\t', ';', '|', ','}) {
            linesWith.put(
                    separator,
                    lines.stream().filter(line -> line.indexOf(separator) >= 0).count());
        }
        if (hasBarsInsideCells(lines)) {
            linesWith.remove('|');
        }
        if (hasSemicolonsInsideCells(lines)) {
            linesWith.remove(';');
        }
        long most = Collections.max(linesWith.values());
        return linesWith.entrySet().stream()
                .filter(entry -> most > 0 && entry.getValue() * 10 >= most * 8)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(',');
    }

    /** As in "Id,Mode" above "1,R|W": commas cut every line alike, and bars do not. */
    private static boolean hasBarsInsideCells(List<String> lines) {
        List<String> filled =
                lines.stream().filter(line -> !line.isBlank()).limit(EVEN_LINES).toList();
        return cutsEvenly(filled, ',') && !cutsEvenly(filled, '|');
    }

    /** As in "Id,Ports" above "1,a;b": commas cut every line alike, and the headings have no semicolon. */
    private static boolean hasSemicolonsInsideCells(List<String> lines) {
        List<String> filled =
                lines.stream().filter(line -> !line.isBlank()).limit(EVEN_LINES).toList();
        // "Rates, 2020" is a title, which decimal commas may match by chance.
        return cutsEvenly(filled, ',')
                && !filled.get(0).contains(";")
                && !filled.get(0).contains(", ");
    }

    private static boolean cutsEvenly(List<String> lines, char separator) {
        Set<Long> counts = lines.stream().map(line -> count(line, separator)).collect(Collectors.toSet());
        return counts.size() == 1 && !counts.contains(0L);
    }

    private static long count(String line, char separator) {
        return line.chars().filter(c -> c == separator).count();
    }

    private static Grid parse(String file, String text, char separator) {
        String prefix = file + ":";
        GridBuilder grid = GridBuilder.forData(file);
        Place place = new Place(prefix, 1);
        Limit.COLUMNS.check(
                text.lines()
                        .filter(line -> line.length() > Limit.COLUMNS.max())
                        .mapToLong(line -> count(line, separator))
                        .max()
                        .orElse(0),
                file);
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(2 * Limit.DATA_FILE_SIZE.max())
                .ofCsvRecord(text + "\n" + END)) {
            for (CsvRecord record : records) {
                place = new Place(prefix, (int) record.getStartingLineNumber());
                if (record.getField(record.getFieldCount() - 1).endsWith("\n" + END)) {
                    throw new Refusal(
                            Tag.FILE,
                            place
                                    + ": a quote opens a cell and is never closed. Close it, or write \"\" for a quote"
                                    + " inside a quoted cell");
                }
                if (!record.getField(0).equals(END)) {
                    grid.addTexts(place, record.getFields(), Row.Mark.NONE);
                }
            }
        } catch (IOException | CsvParseException | IllegalArgumentException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new Refusal(
                    Tag.FILE,
                    place + ", or the record after it, is not valid CSV: " + cause.getMessage()
                            + ". Quote whole cells, and write \"\" for a quote inside one");
        }
        return grid.build("", separator == ';' ? Grid.Separation.SEMICOLONS : Grid.Separation.EXACT);
    }
}
