package dev.spectable.core.read.conversion;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.spectable.core.read.conversion.Conversion.Outcome;
import dev.spectable.core.read.conversion.Conversion.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The same document in two formats gives the same tables. {@code spectable.converted} names a folder of conversions.
 */
class ConversionTest {
    private static final List<String> SPECIFICATIONS =
            List.of("36212-i00", "38104-i40", "38211-i10", "38212-i10", "38214-i10");

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "doc"})
    void tablesWithoutEquationsAreEqual(String format) throws IOException {
        String samples = System.getProperty("spectable.samples", "");
        String converted = System.getProperty("spectable.converted", "");
        assumeFalse(samples.isEmpty() || converted.isEmpty());
        List<Result> all = new ArrayList<>();
        for (String name : SPECIFICATIONS) {
            Path file = Path.of(converted, name + "." + format);
            if (Files.exists(file)) {
                List<Result> results = Conversion.compare(Path.of(samples, "inputs", name + ".docx"), file);
                System.out.println(file.getFileName() + ": " + counts(results));
                results.stream()
                        .filter(result -> result.outcome() != Outcome.EQUAL)
                        .forEach(result -> System.out.println(
                                "  " + result.outcome() + " " + result.table() + ": " + result.difference()));
                all.addAll(results);
            }
        }
        assumeFalse(all.isEmpty());
        System.out.println("All ." + format + ": " + counts(all));

        assertWithMessage("tables that differ silently")
                .that(count(all, Outcome.SILENT))
                .isEqualTo(0);
        assertWithMessage("share of equal tables")
                .that((double) count(all, Outcome.EQUAL) / all.size())
                .isAtLeast(0.97);
    }

    private static String counts(List<Result> results) {
        return String.format(
                Locale.ROOT,
                "%d tables, %d equal (%d with a warning), %d differ with a message, %d differ silently",
                results.size(),
                count(results, Outcome.EQUAL),
                results.stream()
                        .filter(result -> result.outcome() == Outcome.EQUAL
                                && !result.difference().isEmpty())
                        .count(),
                count(results, Outcome.REPORTED),
                count(results, Outcome.SILENT));
    }

    private static long count(List<Result> results, Outcome outcome) {
        return results.stream().filter(result -> result.outcome() == outcome).count();
    }
}
