package dev.spectable.core.read.typeset;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Reads text as a file, and shows its tables briefly. */
final class Typeset {
    private Typeset() {}

    static List<Candidate> tables(String name, String text) {
        return Readers.open(new SourceFile(name, text.getBytes(StandardCharsets.UTF_8), ""))
                .tables();
    }

    static Grid grid(String name, String text) {
        List<Candidate> tables = tables(name, text);
        assertThat(tables).hasSize(1);
        return tables.get(0).grid().get();
    }

    /** Bars part the cells, and slashes the rows. A merged position has an arrow to where its cell starts. */
    static String shown(Grid grid) {
        return grid.rows().stream()
                .map(row -> row.cells().stream().map(Typeset::shown).collect(Collectors.joining("|")))
                .collect(Collectors.joining(" / "));
    }

    private static String shown(Cell cell) {
        return switch (cell.merge()) {
            case LEFT -> "←" + cell.text();
            case ABOVE -> "↑" + cell.text();
            case NONE ->
                cell.whyUnreadable()
                        .map(reason -> "!" + reason)
                        .orElse(cell.text().replace('\n', '¶'));
        };
    }

    static String refusal(String name, String text) {
        return assertThrows(Refusal.class, () -> grid(name, text)).getMessage();
    }

    /** Random tokens in a table give rows of one width, or a refusal that names the file. */
    static void fuzz(String name, String before, List<String> tokens, String after) {
        Random random = new Random(12);
        int read = 0;
        for (int i = 0; i < 3_000; i++) {
            String text = random.ints(random.nextInt(14), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining("", before, after));
            try {
                for (Candidate table : tables(name, text)) {
                    assertWithMessage(text)
                            .that(table.grid().get().rows().stream()
                                    .map(Row::size)
                                    .distinct()
                                    .count())
                            .isAtMost(1);
                    read++;
                }
            } catch (Refusal refusal) {
                assertWithMessage(text).that(refusal.reason()).contains(name);
            }
        }
        assertThat(read).isGreaterThan(300);
    }
}
