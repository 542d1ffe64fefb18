package dev.spectable.core.scaffold;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spectable.core.bind.Binder;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables of published Word files, read by their scaffolds as they stand, against figures taken from the printed
 * pages.
 */
final class ScaffoldOfSpecificationsTest {
    private static final Map<String, TableFile> FILES = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            38211-i10 | 6.4.1.4.3-1 |     | 64   | 1 | 8356 64 3152 248 1144 252 268 280
            38211-i10 | 5.2.2.2-2   |     | 30   | 1 | -46
            38211-i10 | 6.3.3.2-2   |     | 256  | 4 | 2597
            38212-i10 | 7.3.1.2.2-2 | 1-4 | 32   | 2 | 149
            38212-i10 | 7.3.1.2.2-2 | 5-8 | 4    | 2 | 75
            38212-i10 | 5.3.1.2-1   |     | 1024 | 0 | 523776 523776
            38214-i10 | 5.1.3.2-1   |     | 93   | 1 | 104712
            36212-i00 | 5.1.3-3     |     | 188  | 1 | 355248 17068 28162
            38104-i40 | 5.2-1       |     | 66   | 1 | 113505.4 121156.5 106093.4 113471.5
            """)
    void columnsHaveTheirSums(String file, String number, @Nullable String columns, int rows, int first, String sums) {
        Table table = read(file, number, columns == null ? "" : columns);
        List<String> expected = Text.words(sums);
        assertThat(table.rows()).hasSize(rows);
        assertThat(table.columns().stream()
                        .skip(first)
                        .limit(expected.size())
                        .map(column -> sum(table, column))
                        .toList())
                .isEqualTo(expected);
    }

    @Test
    void listsAreNoDecimals() {
        assertThat(content(read("38211-i10", "6.3.3.2-2", ""), 19, 4).toString())
                .isEqualTo("[1, 6]");
        Table slots = read("38211-i10", "6.3.3.2-4", "");
        assertThat(numbers(content(slots, 255, 4)).map(BigDecimal::intValue).toList())
                .isEqualTo(IntStream.range(0, 20).mapToObj(n -> 2 * n + 1).toList());
    }

    @Test
    void codebooksHaveTheirFactors() {
        Table mathType = read("38211-i10", "6.3.1.5-7", "");
        assertThat(mathType.rows()).hasSize(5);
        assertMatrix(content(mathType, 4, 1), 0.25, 1, 1, 1, 1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0);
        assertMatrix(content(mathType, 4, 2), 0.25, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, -1, -1, 1, -1, -1, 1);
        Table word = read("38211-i10", "6.3.1.5-9", "");
        assertThat(word.rows()).hasSize(16);
        assertMatrix(content(word, 5, 1), 1 / Math.sqrt(8), 1, 0, -1, 0, 0, -1, 0, 1);
        assertMatrix(content(word, 5, 2), 1 / Math.sqrt(8), 0, 1, 0, -1, 1, 0, -1, 0);
        Table drawn = read("38211-i10", "6.3.1.5-1", "");
        assertMatrix(content(drawn, 3, 1), 1 / Math.sqrt(2), 1, -1);
        assertMatrix(content(drawn, 5, 2), 1 / Math.sqrt(2), 0, -1);
    }

    @Test
    void blocksMayRepeatMoreThanTheKey() {
        Table codebook = read("38214-i10", "[43]", "");
        assertThat(codebook.rows()).hasSize(1);
        assertThat(codebook.columns().get(2).numbers()).hasSize(16);
    }

    @Test
    void aNoteMarkIsNoPartOfABandsName() {
        assertThat(read("38104-i40", "5.2-1", "").rows().stream()
                        .map(row -> row.key().toString())
                        .toList())
                .contains("n97");
    }

    @AfterAll
    static void forgetTheFiles() {
        FILES.clear();
    }

    private static void assertMatrix(Object content, double factor, int... elements) {
        assertThat(numbers(content).mapToDouble(BigDecimal::doubleValue).toArray())
                .usingTolerance(1e-15)
                .containsExactly(Arrays.stream(elements)
                        .mapToDouble(element -> element * factor)
                        .toArray())
                .inOrder();
    }

    private static String sum(Table table, BoundColumn column) {
        return table.rows().stream()
                .flatMap(row -> row.values(column).stream())
                .flatMap(value -> value instanceof Value.Present present ? numbers(present.content()) : Stream.of())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .toPlainString();
    }

    private static Stream<BigDecimal> numbers(Object content) {
        if (content instanceof List<?> items) {
            return items.stream().flatMap(ScaffoldOfSpecificationsTest::numbers);
        }
        return Stream.of(content instanceof Real real ? real.toDecimal() : (BigDecimal) content);
    }

    private static Object content(Table table, int row, int column) {
        return table.rows().get(row).content(table.columns().get(column));
    }

    private static Table read(String file, String number, String columns) {
        String samples = System.getProperty("spectable.samples", "");
        Path path = Path.of(samples, "inputs", file + ".docx");
        assumeTrue(!samples.isEmpty() && Files.exists(path));
        Grid grid = FILES.computeIfAbsent(file, added -> open(path))
                .read(number.startsWith("[") ? number : "Table " + number);
        Scaffold scaffold = Scaffold.of(grid, LayoutOptions.parse(-1, false, columns));
        assertThat(scaffold.problems()).isEmpty();
        return Binder.bind(grid, scaffold.request(), new Problems()).orElseThrow();
    }

    private static TableFile open(Path path) {
        try {
            return TableFile.of(TableSource.parse(path.toString(), ""), Files.readAllBytes(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
