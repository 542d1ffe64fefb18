package dev.spectable.core.value;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.Match;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Value;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ValueFuzzTest {
    private static final List<String> PIECES = List.of(("0|1|2|17|999|0x1F|1e9|1e-999|.|,|, |;| |\n|-|+|/|*|^|²|½|"
                    + "%|√|π|j|e|(|)|[|]|{|}|⌊|⌋|…|..|<|≤|=|x|to|kHz|T|log_2|sin|\uFDD0|\uFDD4")
            .split("\\|", -1));
    private static final List<ColumnRequest> COLUMNS = Stream.of(
                    "int",
                    "long POWER",
                    "double POWER",
                    "double IMAGINARY unit=kHz",
                    "int radix=16 HIGH",
                    "double RANGE",
                    "int[] NOTE",
                    "double[] REAL POWER",
                    "double[][] REAL",
                    "String[] NOTE",
                    "int bits variable",
                    "int EACH")
            .map(Reads::column)
            .toList();

    @Test
    void anyCellIsAValueOrHasAReason() {
        Random random = new Random(9);
        for (int i = 0; i < 4_000; i++) {
            String text = random.ints(1 + random.nextInt(8), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            CellBuilder equation = new CellBuilder();
            equation.add(Span.of(new Equation.Symbols(text)));
            List<Cell> cells = List.of(i % 2 == 0 ? Cell.of(text, Reads.PLACE) : equation.build(Reads.PLACE));
            CellParser parser = Reads.parser();
            for (ColumnRequest column : COLUMNS) {
                List<Value> values = column.reading().match() == Match.EACH
                        ? parser.eachKey(column, cells)
                        : List.of(parser.parse(column, cells, false));
                assertWithMessage(text).that(values).isNotEmpty();
                if (values.get(0) instanceof Value.Unreadable refused) {
                    assertWithMessage(text).that(refused.reason()).matches("(?s)(which|whose|a blank) .*");
                }
            }
        }
    }

    @Test
    void aListReadsBackHoweverItIsPrinted() {
        Random random = new Random(10);
        List<String> separators = List.of(", ", "; ", "¶", ",¶", "¦");
        for (int i = 0; i < 500; i++) {
            List<Integer> items =
                    random.ints(1 + random.nextInt(9), -2000, 2000).boxed().toList();
            String separator = separators.get(random.nextInt(separators.size()));
            String text = items.stream().map(String::valueOf).collect(Collectors.joining(separator));
            String printed = random.nextBoolean() && !separator.equals("¦") ? "{" + text + "}" : text;
            assertThat(Reads.read("int[]", Reads.cells(printed))).isEqualTo(items.toString());
        }
    }

    @Test
    void deepBracketsMeetALimit() {
        assertThat(Reads.read("double", Reads.cells("(".repeat(200) + "j" + ")".repeat(200))))
                .contains("nesting limit");
        assertThat(Reads.read("double", Reads.cells("√".repeat(15_000)))).contains("limit");
    }
}
