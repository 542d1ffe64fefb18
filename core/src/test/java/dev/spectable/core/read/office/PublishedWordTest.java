package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.read.TableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real specifications, against what their pages show. */
final class PublishedWordTest {
    private static TableFile sample(String name) throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        assumeTrue(!samples.isEmpty(), "-Dspectable.samples names no folder");
        return OfficeFiles.open(name, Files.readAllBytes(Path.of(samples, "inputs", name)));
    }

    private static List<Long> marks(List<Row> rows, int firstColumn) {
        return IntStream.range(firstColumn, firstColumn + 3)
                .mapToObj(column -> rows.stream()
                        .filter(row -> row.cell(column).text().startsWith("X"))
                        .count())
                .toList();
    }

    private static List<Row> withoutNotes(Grid grid, int headerRows) {
        return grid.rows().stream()
                .skip(headerRows)
                .filter(row -> !row.text().startsWith("NOTE"))
                .toList();
    }

    @Test
    void aBinaryFileInAnArchive() throws IOException {
        TableFile file = sample("23214-g00.zip");
        List<Row> functions = withoutNotes(file.read("Table 4.3.1-1"), 1);
        assertThat(functions).hasSize(45);
        assertThat(marks(functions, 2)).containsExactly(20L, 38L, 16L).inOrder();
        assertThat(functions.get(3).cell(0).text())
                .isEqualTo(functions.get(0).cell(0).text());
        assertThat(functions.get(4).cell(0).merge()).isEqualTo(Cell.Merge.NONE);

        List<Row> attributes = withoutNotes(file.read("Table 7.6-1"), 2);
        assertThat(attributes).hasSize(8);
        assertThat(marks(attributes, 3)).containsExactly(3L, 8L, 5L).inOrder();
        assertThat(OfficeFiles.rows(file.read("Table 7.6-1")).stream()
                        .filter(row -> row.startsWith("Guaranteed bitrate") && row.endsWith("|X|X|")))
                .hasSize(1);
    }

    @Test
    void cellsMergedByLeavingOutTheLine() throws IOException {
        TableFile file = sample("38104-i40.docx");
        assertThat(OfficeFiles.rows(file.read("Table 5.4.2.3-1")))
                .contains("n90|15|499200 – <3> – 537999|499200 – <3> – 537999");
        assertThat(OfficeFiles.rows(file.read("Table 5.4.2.3-2")))
                .containsAtLeast(
                        "^n257|120|2054167 – <2> – 2104165",
                        "n263|120|See Table 5.4.2.3-3",
                        "^n263|960|^See Table 5.4.2.3-3");
    }
}
