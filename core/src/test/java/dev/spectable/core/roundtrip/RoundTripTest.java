package dev.spectable.core.roundtrip;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.ValueType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A random table in any format reads back as it is printed, or is refused. */
class RoundTripTest {
    private static final int SEEDS = Integer.getInteger("spectable.seeds", 60);
    private static final int FAILURES_SHOWN = 3;

    /** Of the tables that hold nothing but values, so that refusing everything does not pass. */
    private static final double LEAST_SHARE_READ = 0.85;

    @TestFactory
    Stream<DynamicTest> readsBackEqualOrIsRefused() {
        return Stream.of(
                        new CsvRenderer(),
                        new TsvRenderer(),
                        new PastedRenderer(),
                        new BoxRenderer(),
                        new ColumnsRenderer(),
                        new PipeRenderer(),
                        new GridRenderer(),
                        new HtmlRenderer(),
                        new DocxRenderer(),
                        new XlsxRenderer(),
                        new PdfRenderer(),
                        new ZipRenderer(),
                        new XmlRenderer(),
                        new RfcXmlRenderer(),
                        new JsonRenderer(),
                        new YamlRenderer(),
                        new AsciiDocRenderer(),
                        new LatexRenderer())
                .map(renderer -> DynamicTest.dynamicTest(renderer.getClass().getSimpleName(), () -> check(renderer)));
    }

    private static void check(Renderer renderer) {
        List<String> wrong = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        int read = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Paper paper = RandomPapers.paper(seed, renderer.decorations());
            List<List<String>> printed = paper.wanted().values();
            byte[] bytes = renderer.render(paper);
            String selector = renderer.selector(paper);
            boolean byPosition = paper.toss();
            TableRequest request = ReadingBack.request(paper.wanted(), byPosition);
            ReadingBack back = ReadingBack.of("t." + renderer.extension(), bytes, selector, request);
            String story = "seed %d, #%s, by %s%nprinted %s%n%s%n%s"
                    .formatted(seed, selector, byPosition ? "position" : "heading", printed, back, shown(bytes));
            if (back.isRefused()) {
                if (printed.stream().noneMatch(row -> row.contains(Specimen.NO_VALUE))) {
                    refused.add(story);
                }
            } else if (back.values().equals(printed)) {
                read++;
            } else if (!isHeaderInDoubt(paper.wanted(), byPosition, back)) {
                wrong.add(story);
            }
        }
        String format = renderer.getClass().getSimpleName();
        assertWithMessage("%s read wrongly:\n%s", format, first(wrong))
                .that(wrong.size())
                .isEqualTo(0);
        assertWithMessage("%s refused:\n%s", format, first(refused))
                .that((double) read / (read + refused.size()))
                .isAtLeast(LEAST_SHARE_READ);
    }

    /** The one doubt that may stand: nothing tells the header of a table of words whose columns are picked by position. */
    private static boolean isHeaderInDoubt(Specimen table, boolean byPosition, ReadingBack back) {
        return byPosition
                && !table.types().contains(ValueType.INT)
                && back.warnings().stream().anyMatch(warning -> warning.contains("headerRows"))
                && back.values().stream()
                        .filter(row -> !row.equals(table.headings()))
                        .toList()
                        .equals(table.values());
    }

    private static String first(List<String> stories) {
        return stories.stream().limit(FAILURES_SHOWN).collect(Collectors.joining("\n\n"));
    }

    private static String shown(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.startsWith("PK") || text.startsWith("%PDF") ? "" : text;
    }
}
