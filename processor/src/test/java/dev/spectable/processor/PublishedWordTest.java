package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables of whole Word specifications, declared by hand, against figures taken from their printed pages. */
final class PublishedWordTest extends BuildTest {
    private static final String CODEBOOK = """
            { @Key(match = Match.EACH) int tpmi();
              @Column(at = 2, part = Part.REAL, absent = "-") double[][] re();
              @Column(at = 2, part = Part.IMAGINARY, absent = "-") double[][] im(); }
            """;

    /** A declaration names its table from the number on, as in {@code "#5.2-1"}. */
    private Outcome compile(String file, String declarations) {
        return build.withSamples("inputs").compile(declarations.replace("\"#", "\"" + file + "#Table "));
    }

    /** The values of a method in all rows that have one. */
    private static List<Object> column(Outcome outcome, String method) {
        String name = method.substring(method.indexOf('.') + 1);
        Class<?> rows = outcome.load("p." + method.substring(0, method.indexOf('.')) + "Row");
        String has = "has" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        boolean isOptional =
                Arrays.stream(rows.getMethods()).anyMatch(each -> each.getName().equals(has));
        return Arrays.stream(rows.getEnumConstants())
                .filter(row -> !isOptional || (boolean) Outcome.invoke(rows, row, has))
                .map(row -> Outcome.invoke(rows, row, name))
                .toList();
    }

    private static double[] numbers(Object value) {
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        Stream<?> items = value instanceof List<?> list
                ? list.stream()
                : IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
        return items.map(PublishedWordTest::numbers)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static void assertSum(Object values, int count, double sum) {
        assertThat(numbers(values)).hasLength(count);
        assertThat(Arrays.stream(numbers(values)).sum()).isWithin(1e-6).of(sum);
    }

    private static void assertScaled(Object values, double factor, int... elements) {
        assertThat(numbers(values))
                .usingTolerance(1e-15)
                .containsExactly(Arrays.stream(elements)
                        .mapToDouble(element -> factor * element)
                        .toArray())
                .inOrder();
    }

    private static List<Object> row(Outcome outcome, String type, int key, String... methods) {
        return Arrays.stream(methods)
                .map(method -> outcome.call(type + "Table." + method, key))
                .toList();
    }

    @Test
    void physicalChannels() {
        Outcome nr = compile("38211-i10.docx", """
                @SpecTable(value = "#6.4.1.4.3-1", rows = 64) interface Srs { @Key @Column(at = 1) int c();
                    @Column(at = 2) int m0(); @Column(at = 3) int n0(); @Column(at = 4) int m1();
                    @Column(at = 5) int n1(); @Column(at = 6) int m2(); @Column(at = 7) int n2();
                    @Column(at = 8) int m3(); @Column(at = 9) int n3(); }
                @SpecTable(value = "#5.2.2.2-2", rows = 30) interface Phase { @Key int u(); @Column("φ") int[] phases(); }
                @SpecTable(value = "#6.3.3.2-2", rows = 256) interface Paired {
                    @Key @Column(at = 1) int index(); int[] subframeNumber(); }
                @SpecTable(value = "#6.3.3.2-4", rows = 256) interface Unpaired {
                    @Key @Column(at = 1) int index(); int[] slotNumber(); }
                @SpecTable(value = "#6.3.1.5-1", rows = 6) interface Drawn BOOK
                @SpecTable(value = "#6.3.1.5-7", rows = 5) interface Embedded BOOK
                @SpecTable(value = "#6.3.1.5-9", rows = 16) interface Typed BOOK
                """.replace("BOOK", CODEBOOK));
        String[] bandwidths = {"m0", "n0", "m1", "n1", "m2", "n2", "m3", "n3"};
        int[] sums = {8356, 64, 3152, 248, 1144, 252, 268, 280};
        for (int i = 0; i < sums.length; i++) {
            assertSum(column(nr, "Srs." + bandwidths[i]), 64, sums[i]);
        }
        assertScaled(row(nr, "Srs", 61, bandwidths), 1, 272, 1, 136, 2, 68, 2, 4, 17);

        assertSum(column(nr, "Phase.phases"), 30 * 12, -46);
        assertScaled(nr.call("PhaseTable.phases", 0), 1, -3, 1, -3, -3, -3, 3, -3, -1, 1, 1, 1, -3);
        assertSum(column(nr, "Paired.subframeNumber"), 553, 2597);
        assertScaled(nr.call("PairedTable.subframeNumber", 19), 1, 1, 6);
        assertScaled(
                nr.call("UnpairedTable.slotNumber", 255),
                1,
                IntStream.range(0, 20).map(n -> 2 * n + 1).toArray());

        assertScaled(column(nr, "Drawn.re"), 1 / Math.sqrt(2), 1, 0, 0, 1, 1, 1, 1, -1, 1, 0, 1, 0);
        assertScaled(column(nr, "Drawn.im"), 1 / Math.sqrt(2), 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, -1);
        assertScaled(nr.call("EmbeddedTable.re", 4), 0.25, 1, 1, 1, 1, 1, -1, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0);
        assertScaled(nr.call("EmbeddedTable.im", 4), 0.25, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, -1, -1, 1, -1, -1, 1);
        for (int tpmi = 1; tpmi <= 2; tpmi++) {
            assertThat(numbers(nr.call("EmbeddedTable.re", tpmi))[0])
                    .isWithin(1e-15)
                    .of(1 / Math.sqrt(8));
        }
        assertThat((double[][]) nr.call("TypedTable.re", 5)).hasLength(8);
        assertScaled(nr.call("TypedTable.re", 5), 1 / Math.sqrt(8), 1, 0, -1, 0, 0, -1, 0, 1);
        assertScaled(nr.call("TypedTable.im", 5), 1 / Math.sqrt(8), 0, 1, 0, -1, 1, 0, -1, 0);
    }

    @Test
    void channelCoding() {
        Outcome nr = compile("38212-i10.docx", """
                @SpecTable(value = "#7.3.1.2.2-2", columns = "1-4") interface One {
                    @Key @Column(at = 1) int value(); @Column(value = "DMRS port(s)", absent = "Reserved") int[] ports(); }
                @SpecTable(value = "#7.3.1.2.2-2", columns = "5-8", rows = 4) interface Two {
                    @Key @Column(at = 1) int value(); @Column("DMRS port(s)") int[] ports(); }
                @SpecTable(value = "#5.3.1.2-1", rows = 1024) interface Polar {
                    @Key @Column(at = 1) int reliability(); @Column(at = 2) int bit(); }
                """);
        assertThat(column(nr, "One.ports")).hasSize(31);
        assertSum(column(nr, "One.ports"), 59, 149);
        assertScaled(nr.call("OneTable.ports", 2), 1, 0, 1);
        assertScaled(nr.call("OneTable.ports", 9), 1, 0, 1, 2);
        assertSum(column(nr, "Two.ports"), 26, 75);
        assertScaled(nr.call("TwoTable.ports", 1), 1, 0, 1, 2, 3, 4, 6);
        assertThat(IntStream.range(0, 1024)
                        .mapToObj(rank -> nr.call("PolarTable.bit", rank))
                        .toList())
                .containsExactlyElementsIn(IntStream.range(0, 1024).boxed().toList());
        assertThat(nr.call("PolarTable.bit", 128)).isEqualTo(518);
    }

    @Test
    void dataProcedures() {
        Outcome nr = compile("38214-i10.docx", """
                @SpecTable(value = "#5.1.3.2-1", rows = 93) @Index(value = "tbs", match = Match.CEILING)
                interface Size { @Key int index(); int tbs(); }
                @SpecTable(value = "#5.2.1.4.5-1", rows = 16) interface Framed {
                    @Key @Column(at = 1) int k(); @Column(at = 2) double amplitude(); }
                """);
        assertSum(column(nr, "Size.tbs"), 93, 104_712);
        assertThat(Stream.of(1, 1000, 1032, 3824, 3825)
                        .map(bits -> nr.call("SizeTable.rowByTbs", bits))
                        .toList())
                .containsExactly(0, 53, 53, 92, -1)
                .inOrder();
        assertThat(List.of(nr.call("SizeTable.tbs", 1), nr.call("SizeTable.tbs", 54)))
                .containsExactly(24, 1032)
                .inOrder();
        assertScaled(nr.call("FramedTable.amplitude", 15), 1 / Math.sqrt(2), 1);
    }

    @Test
    void turboInterleaver() {
        Outcome lte = compile("36212-i00.docx", """
                @SpecTable(value = "#5.1.3-3", rows = 188) interface Turbo { @Key int i(); int k(); int f1(); int f2(); }
                """);
        assertSum(column(lte, "Turbo.k"), 188, 355_248);
        assertSum(column(lte, "Turbo.f1"), 188, 17_068);
        assertSum(column(lte, "Turbo.f2"), 188, 28_162);
        assertScaled(row(lte, "Turbo", 188, "k", "f1", "f2"), 1, 6144, 263, 480);
    }

    @Test
    void bandsAndRasters() {
        Outcome nr = compile("38104-i40.docx", """
                @SpecTable(value = "#5.2-1", rows = 66) interface Band { KEY
                    @Column(at = 2, part = Part.LOW, unit = "MHz", absent = "N/A") double upLow();
                    @Column(at = 2, part = Part.HIGH, unit = "MHz", absent = "N/A") double upHigh();
                    @Column(at = 3, part = Part.LOW, unit = "MHz", absent = "N/A") double downLow();
                    @Column(at = 3, part = Part.HIGH, unit = "MHz", absent = "N/A") double downHigh(); }
                @SpecTable(value = "#5.4.2.3-2", rows = 15) interface High { KEY @Key @Column(at = 2) int raster();
                    @Column(at = 3, pattern = "([0-9]+) .*", absent = "See Table 5.4.2.3-3") int first();
                    @Column(at = 3, pattern = ".* ([0-9]+)", absent = "See Table 5.4.2.3-3") int last(); }
                @SpecTable(value = "#5.4.2.3-1", where = "band == 'n89' || band == 'n90'") interface Low { KEY
                    @Key @Column(at = 2) int raster(); @Column(at = 3) String uplink(); }
                """.replace(
                        "KEY", "@Key @Column(at = 1, superscript = Superscript.NOTE) String band();"));
        assertThat(column(nr, "Band.band")).contains("n97");
        assertSum(column(nr, "Band.upLow"), 62, 113_505.4);
        assertSum(column(nr, "Band.upHigh"), 62, 121_156.5);
        assertSum(column(nr, "Band.downLow"), 55, 106_093.4);
        assertSum(column(nr, "Band.downHigh"), 55, 113_471.5);
        assertThat(nr.call("BandTable.upLow", "n99")).isEqualTo(1626.5);
        assertThat(nr.call("BandTable.upHigh", "n99")).isEqualTo(1660.5);

        assertSum(column(nr, "High.first"), 12, 26_081_665);
        assertSum(column(nr, "High.last"), 12, 26_584_982);
        assertThat(nr.call("HighTable.first", "n257", 120)).isEqualTo(2_054_167);
        assertThat(nr.call("HighTable.last", "n257", 120)).isEqualTo(2_104_165);
        assertThat(column(nr, "Low.band")).containsExactly("n89", "n90", "n90", "n90");
        assertThat(nr.call("LowTable.uplink", "n90", 15).toString()).matches("499200 .* 537999");
    }

    @Test
    void twoReleasesOfOneSpecification() {
        String tables = """
                @SpecTable("FILE#Table 8.1.2-1") interface NAMEElement {
                    @Key @Column(at = 1) int type(); @Column(at = 2) String title(); }
                @SpecTable(value = "FILE#Table 7.3-1", skip = "0") interface NAMEMessage {
                    @Key int messageType(); String message(); }
                """;
        Outcome pfcp = compile(
                "",
                tables.replace("FILE", "29244-h71.docx").replace("NAME", "Old")
                        + tables.replace("FILE", "29244-i40.docx").replace("NAME", "New"));
        assertThat(column(pfcp, "NewElement.type"))
                .containsExactlyElementsIn(Stream.concat(
                                column(pfcp, "OldElement.type").stream(),
                                IntStream.rangeClosed(322, 345).boxed())
                        .toList());
        assertThat(pfcp.call("NewElementTable.title", 196)).isEqualTo("Port Number");
        assertThat(pfcp.call("OldElementTable.title", 196)).isNotEqualTo("Port Number");
        assertThat(pfcp.call("NewMessageTable.message", 17).toString())
                .hasLength(pfcp.call("OldMessageTable.message", 17).toString().length() - 1);
    }
}
