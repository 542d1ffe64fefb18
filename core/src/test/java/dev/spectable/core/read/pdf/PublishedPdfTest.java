package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.TableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** ETSI TS 136 211 V10.0.0, as it is published. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PublishedPdfTest {
    private Optional<TableFile> file = Optional.empty();

    private List<Row> rows(String number, int headerRows) throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        assumeFalse(samples.isEmpty());
        if (file.isEmpty()) {
            file = Optional.of(Drawing.file(Files.readAllBytes(Path.of(samples, "inputs", "ts_136211v100000p.pdf"))));
        }
        Grid grid = file.orElseThrow().read("Table " + number);
        assertThat(grid.doubts()).isEmpty();
        return grid.rows().subList(headerRows, grid.rows().size());
    }

    private static List<String> texts(Row row) {
        return row.cells().stream().map(Cell::text).toList();
    }

    private static List<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index).text()).toList();
    }

    @Test
    void specialSubframesShareMergedCells() throws IOException {
        List<String> lengths = column(rows("4.2-1", 3), 2);

        assertThat(lengths.subList(0, 5)).isEqualTo(Collections.nCopies(5, "2192⋅Ts"));
        assertThat(lengths.subList(5, lengths.size())).isEqualTo(Collections.nCopies(4, "4384⋅Ts"));
    }

    @Test
    void phasesKeepTheirSigns() throws IOException {
        List<List<String>> phases = rows("5.5.1.2-1", 1).stream()
                .map(row -> texts(row).subList(1, row.size()))
                .toList();

        assertThat(phases).hasSize(30);
        assertThat(String.join(" ", phases.get(0))).isEqualTo("-1 1 3 -3 3 3 1 1 3 1 -3 3");
        assertThat(phases.stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(2);
    }

    @Test
    void randomAccessMappingRunsOverThreePages() throws IOException {
        List<Row> rows = rows("5.7.1-4", 2);
        List<String> lines = rows.stream()
                .flatMap(row -> texts(row).stream().skip(1))
                .flatMap(String::lines)
                .toList();

        assertThat(column(rows, 0).stream().map(key -> key.replace(" ", "")).toList())
                .isEqualTo(IntStream.range(0, 64)
                        .filter(i -> i / 10 != 3)
                        .mapToObj(i -> i / 10 == 2 ? i + "/" + (i + 10) : "" + i)
                        .toList());
        assertThat(lines.stream()
                        .filter(line -> line.matches("\\(\\d,\\d,\\d,[\\d*]\\)"))
                        .count())
                .isEqualTo(616);
        assertThat(Collections.frequency(lines, "N/A")).isEqualTo(146);
        assertThat(rows.get(53).place().toString()).endsWith("page 47, row 1");
    }

    @Test
    void wrappedListsHoldEachRootOnce() throws IOException {
        List<String> lists = column(rows("5.7.2-4", 1), 1);

        assertThat(lists).hasSize(32);
        assertThat(lists.stream()
                        .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                        .map(Integer::valueOf)
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.rangeClosed(1, 838).boxed().toList());
    }

    @Test
    void cellIdentityGroupsStandInFiveBlocks() throws IOException {
        List<Row> entries = rows("6.11.2.1-1", 1).stream()
                .flatMap(row -> IntStream.range(0, 5).mapToObj(block -> row.slice(3 * block, 3 * block + 3)))
                .filter(entry -> entry.cell(0).text().matches("\\d+"))
                .toList();

        assertThat(entries).hasSize(168);
        assertThat(column(entries, 1).stream().mapToInt(Integer::parseInt).sum())
                .isEqualTo(2198);
        assertThat(column(entries, 2).stream().mapToInt(Integer::parseInt).sum())
                .isEqualTo(2779);
        assertThat(entries.stream().map(Row::text).toList()).contains("167 2 9");
    }

    @Test
    void drawnRootsAreUnreadable() throws IOException {
        List<Row> rows = rows("7.1.3-1", 1);

        assertThat(rows.get(1).cell(0).text()).isEqualTo("0001");
        assertThat(Set.copyOf(column(rows, 1))).containsExactly(String.valueOf(Cell.OBJECT));
        assertThat(Set.copyOf(column(rows, 2))).containsExactly(String.valueOf(Cell.OBJECT));
    }
}
