package dev.spectable.core.bind;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.layout.Drawn;
import dev.spectable.core.layout.LayoutHints;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random tables, from fixed seeds. */
final class LayoutFuzzTest {
    private static final List<String> CELLS = List.of(
            "",
            "",
            "Id",
            "Gain",
            "*Id",
            "*Gain",
            "0",
            "1",
            "2",
            "*3",
            "0 – 1",
            "2-7",
            "≤ 9",
            "-",
            "Reserved",
            "(dB)",
            "picture",
            "NOTE 1: x",
            "Rank 1",
            "Rank 2",
            "some words",
            "<",
            "<",
            "^",
            "^");
    private static final List<String> MARKS = List.of("", "", "", "", "H:", "R:", "D:");

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String noise(Random random) {
        int width = 1 + random.nextInt(6);
        List<String> rows = new ArrayList<>();
        for (int row = 0, count = 1 + random.nextInt(6); row < count; row++) {
            List<String> cells = new ArrayList<>();
            for (int column = 0, size = random.nextInt(9) == 0 ? 1 + random.nextInt(6) : width;
                    column < size;
                    column++) {
                String cell = any(random, CELLS);
                cells.add((cell.equals("<") && column == 0) || (cell.equals("^") && row == 0) ? "Id" : cell);
            }
            rows.add(any(random, MARKS) + String.join("|", cells));
        }
        return String.join(" / ", rows);
    }

    @Test
    void anyTableIsLaidOutAndBoundOrRefused() {
        Random random = new Random(9);
        int bound = 0;
        for (int i = 0; i < 3_000; i++) {
            String drawing = noise(random);
            Grid grid = Drawn.grid(drawing);
            LayoutOptions options = LayoutOptions.parse(
                    any(random, List.of(-1, -1, -1, 0, 1, 2)),
                    random.nextInt(5) == 0,
                    any(random, List.of("", "", "2-3")));
            Asked asked =
                    new Asked().column("gain", "Gain", any(random, List.of(Blank.ABOVE, Blank.UNDECLARED)), Part.WHOLE);
            if (random.nextBoolean()) {
                asked.key("id", ValueType.INT, any(random, List.of(Match.values())));
            }
            try {
                Layout layout = Layouts.of(grid, options);
                assertWithMessage(drawing)
                        .that(layout.printed())
                        .hasSize(grid.rows().size());
                LayoutHints.looksTransposed(layout);
                bound += asked.tryToBind(grid).isPresent() ? 1 : 0;
            } catch (Refusal refusal) {
                assertWithMessage(drawing).that(refusal.reason()).startsWith("t");
            } catch (RuntimeException crash) {
                throw new AssertionError(drawing + " " + options, crash);
            }
        }
        assertThat(bound).isGreaterThan(150);
    }

    /** Whatever stands around them, and however they are set, numbered rows stay rows, in their order. */
    @Test
    void decorationNeitherAddsNorTakesARow() {
        Random random = new Random(10);
        for (int i = 0; i < 800; i++) {
            String flag = any(random, List.of("", "R:"));
            String header = any(
                    random,
                    List.of(
                            flag + "Id|Gain|Use",
                            flag + "*Id|*Gain|*Use",
                            "H:Id|Gain|Use",
                            flag + "Id|Gain|Use / |(dB)|",
                            flag + "*Id|*Link|< / ^|*Gain|*Use"));
            List<String> lines =
                    new ArrayList<>(any(random, List.of(List.of(), List.of("Gains||"), List.of("*Gains|<|<"))));
            lines.add(header);
            List<String> expected = new ArrayList<>();
            for (int id = 0, count = 2 + random.nextInt(5); id < count; id++) {
                String bold = random.nextInt(4) == 0 ? "*" : "";
                List<String> cells =
                        List.of("" + id, "" + random.nextInt(9), any(random, List.of("a b", "Reserved", "(x)", "7")));
                lines.add(flag + cells.stream().map(cell -> bold + cell).collect(joining("|")));
                expected.add(String.join(" ", cells));
                if (id + 1 < count) {
                    lines.addAll(any(random, List.of(List.of(), List.of(), List.of("Uplink|<|<"), List.of(header))));
                }
            }
            lines.addAll(any(random, List.of(List.of(), List.of("9-15|Reserved|<"), List.of("NOTE 1: x|<|<"))));
            String drawing = String.join(" / ", lines);
            Asked asked = new Asked().key("id").column("gain", ValueType.INT).column("use", ValueType.STRING);
            assertWithMessage(drawing)
                    .that(asked.tryToBind(Drawn.grid(drawing)).map(Asked::rows))
                    .hasValue(expected);
            assertWithMessage(drawing)
                    .that(Layouts.of(Drawn.grid(drawing), LayoutOptions.NONE).rows().stream()
                            .map(line -> line.row().text())
                            .toList())
                    .isEqualTo(expected);
        }
    }
}
