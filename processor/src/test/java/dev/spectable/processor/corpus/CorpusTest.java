package dev.spectable.processor.corpus;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.spectable.processor.corpus.Sweep.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every captioned table of five specifications, against a parse that shares no code with the readers. It takes minutes, and
 * so runs only with {@code -Dspectable.corpus=true}. It leaves a verdict for each table in {@code target/corpus.txt}.
 */
@EnabledIfSystemProperty(named = "spectable.corpus", matches = "true")
final class CorpusTest {
    private static final String SPECIFICATIONS =
            System.getProperty("spectable.specifications", "38211-i10,38212-i10,38214-i10,36212-i00,38104-i40");

    /** Tables that the second parse misreads, each with what the page shows. */
    private static final Path CHECKED_ON_THE_PAGE = Path.of("src/test/resources/corpus/checked-on-the-page.txt");

    @Test
    void noneIsSilentlyWrongAndNearlyAllAreRight(@TempDir Path work) throws Exception {
        List<String> checked = Files.readAllLines(CHECKED_ON_THE_PAGE).stream()
                .map(line -> line.replaceFirst(":.*", ""))
                .toList();
        List<Sweep.Result> results = new ArrayList<>();
        for (String name : SPECIFICATIONS.split(",", -1)) {
            Path file = Path.of(System.getProperty("spectable.samples"), "inputs", name + ".docx");
            for (Sweep.Result result : Sweep.of(file, Files.createDirectory(work.resolve(name)))) {
                String table = name + " " + result.table();
                boolean cleared = result.verdict() == Verdict.DIFFERS && checked.contains(table);
                results.add(new Sweep.Result(
                        table, cleared ? Verdict.RIGHT : result.verdict(), result.detail(), result.hasObjects()));
            }
        }
        Files.write(
                Files.createDirectories(Path.of("target")).resolve("corpus.txt"),
                results.stream()
                        .map(result -> result.verdict() + " " + result.table() + ": " + result.detail())
                        .toList());
        Map<Verdict, Long> counts =
                results.stream().collect(groupingBy(Sweep.Result::verdict, TreeMap::new, counting()));
        System.out.println(results.size() + " tables, "
                + results.stream().filter(Sweep.Result::hasObjects).count() + " with embedded objects: " + counts);
        double usable = counts.getOrDefault(Verdict.USABLE, 0L);
        assertThat(results.stream()
                        .filter(result -> result.verdict() == Verdict.DIFFERS)
                        .toList())
                .isEmpty();
        assertThat((usable + counts.getOrDefault(Verdict.RIGHT, 0L)) / results.size())
                .isAtLeast(0.95);
        assertThat(usable / results.size()).isAtLeast(0.85);
    }
}
