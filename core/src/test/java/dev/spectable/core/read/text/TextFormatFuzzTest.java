package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.TableFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random tables in every text format read back equal, and damaged files are read or refused, but never crash. */
final class TextFormatFuzzTest {
    private static final List<String> NOISE = List.of(
            "|",
            "+",
            "-",
            "---",
            "\n",
            "\n\n",
            " ",
            "    ",
            "\t",
            "\f",
            "<",
            ">",
            "&",
            ";",
            "#",
            "\"",
            "'",
            "[",
            "]",
            "{",
            "}",
            ":",
            "*",
            "`",
            "$",
            "\\",
            "^",
            "~",
            "<!--",
            "-->",
            "&a ",
            "*a",
            "时",
            "\uD83D\uDE00",
            "\u0001",
            "<td rowspan=2>",
            "<table>",
            "<style>td{",
            "\nTable 2\n",
            "```",
            "> ",
            "<!DOCTYPE a [");

    private enum Format {
        BOX("txt"),
        COLUMNS("txt"),
        DATA("txt"),
        PIPES("md"),
        PANDOC_GRID("md"),
        PANDOC_SIMPLE("md"),
        HTML("html"),
        XML("xml"),
        RFC_XML("xml"),
        JSON("json"),
        YAML("yaml"),
        CSV("csv");

        final String file;

        Format(String extension) {
            file = "t." + extension;
        }

        String write(List<List<String>> rows) {
            List<String> names = rows.get(0);
            List<List<String>> body = rows.subList(1, rows.size());
            String rule = "+" + "----------+".repeat(names.size()) + "\n";
            String dashes = "--------  ".repeat(names.size()) + "\n";
            return switch (this) {
                case BOX, PANDOC_GRID -> rule + lines(rows, "|", " %2$-8s |", "\n" + rule, names);
                case COLUMNS, PANDOC_SIMPLE ->
                    lines(List.of(names), "", "%2$-10s", "\n", names)
                            + dashes
                            + lines(body, "", "%2$-10s", "\n", names);
                case DATA ->
                    "# plots\n"
                            + rows.stream()
                                    .map(row -> String.join(" ; ", row) + " # a plot\n")
                                    .collect(Collectors.joining());
                case CSV ->
                    rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
                case PIPES ->
                    lines(List.of(names), "|", "%2$s|", "\n", names) + "|-".repeat(names.size()) + "|\n"
                            + lines(body, "|", " **%2$s** |", "\n", names);
                case HTML ->
                    "<style>.h{display:none}td{border:1px solid}</style><table>"
                            + lines(rows, "<tr>", "<td><i class=h>9</i>%2$s", "\n", names) + "</table>";
                case XML ->
                    "<!DOCTYPE a [<!ENTITY e ''>]><a>"
                            + lines(body, "<record>", "<%1$s>%2$s&e;</%1$s>", "</record>\n", names) + "</a>";
                case RFC_XML ->
                    "<rfc><table><tbody>" + lines(rows, "<tr>", "<td>%2$s</td>", "</tr>\n", names)
                            + "</tbody></table></rfc>";
                case JSON -> "[" + lines(body, "{", "\"%s\": \"%s\",", "},\n", names) + "]";
                case YAML -> lines(body, "-", "\n  %s: %s", "\n", names);
            };
        }
    }

    private static String lines(List<List<String>> rows, String start, String cell, String end, List<String> names) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> cell.formatted(names.get(i), row.get(i)))
                        .collect(Collectors.joining("", start, end)))
                .collect(Collectors.joining());
    }

    private static List<List<String>> table(Random random) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("id", "size", "crop", "use").subList(0, 2 + random.nextInt(3))));
        List<String> words = List.of("oats", "dry hay", "0x1F", "-3", "2.50", "007");
        for (int row = 0, count = 2 + random.nextInt(6); row < count; row++) {
            List<String> cells = new ArrayList<>(List.of(String.valueOf(row)));
            while (cells.size() < rows.get(0).size()) {
                cells.add(
                        random.nextBoolean()
                                ? String.valueOf(random.nextInt(100_000))
                                : words.get(random.nextInt(words.size())));
            }
            rows.add(cells);
        }
        return rows;
    }

    @ParameterizedTest
    @EnumSource
    void aTableReadsBackEqual(Format format) {
        Random random = new Random(1);
        for (int i = 0; i < 25; i++) {
            List<List<String>> rows = table(random);
            String text = format.write(rows);
            assertWithMessage(text)
                    .that(Typed.rows(format.file, i % 2 == 0 ? text : "\uFEFF" + text.replace("\n", "\r\n")))
                    .isEqualTo(rows.stream().map(row -> String.join("|", row)).toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsReadOrRefused(Format format) {
        Random random = new Random(2);
        for (int i = 0; i < Integer.getInteger("spectable.fuzz", 150); i++) {
            StringBuilder text = new StringBuilder(format.write(table(random)));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int cut = random.nextInt(20) == 0 ? text.length() : random.nextInt(4);
                text.replace(at, Math.min(text.length(), at + cut), NOISE.get(random.nextInt(NOISE.size())));
            }
            assertDoesNotThrow(() -> readAll(Typed.file(format.file, text.toString())), text.toString());
        }
    }

    private static void readAll(TableFile file) {
        for (String selector : List.of("", "[1]", "[2]", "Table 2", "L2-L4")) {
            try {
                file.read(selector).rows().forEach(Row::text);
            } catch (Refusal refusal) {
                assertThat(refusal.reason()).startsWith("t.");
            }
        }
    }
}
