package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.text.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RFCs, registries and data files as they are published. The files are not part of the project. */
final class PublishedTextTest extends BuildTest {
    private static final String DRAFT = "draft-ietf-httpbis-header-compression.txt";
    private static final String RANGE = "@Key @Column(at = 1) int code(); @Column(at = 2) int bits();"
            + " @Column(at = 3, part = Part.LOW) int low(); @Column(at = 3, part = Part.HIGH) int high();";

    private Outcome compile(String reference, String attributes, String methods) {
        return build.withSamples("inputs")
                .compile("@SpecTable(value = \"" + reference + "\"" + attributes + ") interface T { " + methods + " }");
    }

    private static long[] numbers(Outcome table, String method) {
        return table.rows(method).stream().mapToLong(Long::parseLong).toArray();
    }

    private static List<Long> sums(Outcome table, String... methods) {
        return Arrays.stream(methods)
                .map(method -> Arrays.stream(numbers(table, method)).sum())
                .toList();
    }

    @Test
    void boxedTableWithWrappedCells() {
        build.allowingWarnings();
        Outcome table = compile(
                "rfc9204.txt#Table 4",
                ", rows = 99",
                "@Key int index(); @Column(\"Name\") String field(); @Column(blank = Blank.VALUE) String value();");
        List<String> fields = table.rows("field");
        List<String> values = table.rows("value");
        assertThat(Set.copyOf(fields)).hasSize(52);
        assertThat(Collections.frequency(values, "")).isEqualTo(21);
        assertThat(Collections.frequency(fields, ":status")).isEqualTo(14);
        assertThat(fields.indexOf(":status")).isEqualTo(24);
        assertThat(Stream.of(41, 45, 52, 54).map(values::get).toList())
                .containsExactly(
                        "public, max-age=31536000",
                        "application/javascript",
                        "text/html; charset=utf-8",
                        "text/plain;charset=utf-8")
                .inOrder();
    }

    @Test
    void distanceCodesInThreeBlocks() {
        Outcome codes = compile("rfc1951.txt#L641-L653", ", rows = 30", RANGE);
        assertThat(sums(codes, "bits", "low", "high"))
                .containsExactly(182L, 81_946L, 114_684L)
                .inOrder();
        assertThat(codes.rows("code", "bits", "low", "high")).contains("29 13 24577 32768");
        assertThat(codesWhoseRangeIsNoPowerOfTwo(codes)).isEmpty();
    }

    @Test
    void lengthCodesWithAShortLastBlock() {
        Outcome codes = compile("rfc1951.txt#L623-L635", ", rows = 29", RANGE);
        assertThat(sums(codes, "bits", "low", "high"))
                .containsExactly(60L, 1734L, 1961L)
                .inOrder();
        assertThat(codesWhoseRangeIsNoPowerOfTwo(codes)).containsExactly("284");
    }

    private static List<String> codesWhoseRangeIsNoPowerOfTwo(Outcome codes) {
        long[] bits = numbers(codes, "bits");
        long[] low = numbers(codes, "low");
        long[] high = numbers(codes, "high");
        return IntStream.range(0, bits.length)
                .filter(i -> high[i] - low[i] + 1 != 1L << bits[i])
                .mapToObj(codes.rows("code")::get)
                .toList();
    }

    @Test
    void staticTableInXmlAndInText() {
        String methods = "@Key int index(); String headerName(); @Column(blank = Blank.VALUE) String headerValue();";
        Outcome xml = compile("rfc7541.xml#Static Table Entries", ", rows = 61", methods);
        assertThat(Collections.frequency(xml.rows("headerValue"), "")).isEqualTo(47);
        List<String> rows = xml.rows("index", "headerName", "headerValue");
        assertThat(rows.get(15)).isEqualTo("16 accept-encoding gzip, deflate");
        assertThat(compile(DRAFT + "#Table 1", "", methods).rows("index", "headerName", "headerValue"))
                .isEqualTo(rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {DRAFT + "#L1270-L1526", "rfc7541.xml#L1665-L1921"})
    void huffmanCode(String reference) {
        Outcome code = compile(reference, ", headerRows = 0, rows = 257", """
                @Key @Column(at = 1, pattern = ".*\\\\( *(\\\\d+)\\\\)") int symbol();
                @Bits(variable = true) @Column(at = 2) int bits();
                @Bits(variable = true) @Column(at = 2, part = Part.LENGTH) int width();
                @Column(at = 3, radix = 16) int hex();
                @Column(at = 4, pattern = "\\\\[ *(\\\\d+)]") int length();
                """);
        assertThat(sums(code, "length", "hex"))
                .containsExactly(4688L, 16_361_657_188L)
                .inOrder();
        assertThat(code.rows("bits", "width")).isEqualTo(code.rows("hex", "length"));
        assertThat(Arrays.stream(numbers(code, "length"))
                        .map(length -> 1L << (30 - length))
                        .sum())
                .isEqualTo(1L << 30);
        assertThat(code.rows("symbol", "bits", "width")).containsAtLeast("97 3 5", "256 " + ((1 << 30) - 1) + " 30");
        long[] bits = numbers(code, "bits");
        long[] widths = numbers(code, "width");
        List<String> words = IntStream.range(0, bits.length)
                .mapToObj(i -> Long.toBinaryString(bits[i] | 1L << widths[i]))
                .sorted()
                .toList();
        assertThat(IntStream.range(1, words.size())
                        .filter(i -> words.get(i).startsWith(words.get(i - 1)))
                        .count())
                .isEqualTo(0);
    }

    @Test
    void cipherSuites() {
        assertThat(compile("tls-parameters-4.csv", "", "String value();").call("TTable.rowCount"))
                .isEqualTo(444);
        Outcome suites = compile(
                "tls-parameters-4.csv",
                ", where = \"hasRecommended\"",
                "@Key int value(); String description(); @Column(absent = \"\") boolean recommended();");
        List<List<String>> named = suites.rows("description", "value", "recommended").stream()
                .filter(row -> row.startsWith("TLS_"))
                .map(Text::words)
                .toList();
        assertThat(named).hasSize(352);
        assertThat(named.stream()
                        .mapToInt(row -> Integer.parseInt(row.get(row.size() - 2)))
                        .sum())
                .isEqualTo(9_909_399);
        assertThat(named.stream().filter(row -> row.contains("true")).count()).isEqualTo(24);
        assertThat(suites.call("TTable.description", 0x1301)).isEqualTo("TLS_AES_128_GCM_SHA256");
    }

    @Test
    void protocolNumbers() {
        Outcome protocols = compile(
                "protocol-numbers.xml#protocol-numbers-1",
                ", rows = 148",
                "String value(); @Column(value = \"name\", blank = Blank.VALUE) String keyword();"
                        + " @Column(blank = Blank.VALUE) boolean ipv6();");
        assertThat(Collections.frequency(protocols.rows("keyword"), "")).isEqualTo(8);
        assertThat(Collections.frequency(protocols.rows("ipv6"), "true")).isEqualTo(11);
        assertThat(protocols.rows("value", "keyword")).containsAtLeast("6 TCP", "84 TTP", "84 IPTM", "143-252 ");
    }

    @Test
    void currencies() {
        Outcome list = compile("list-one.xml", ", rows = 280", """
                @Column(value = "Ccy", blank = Blank.VALUE) String code();
                @Column(value = "CcyNbr", blank = Blank.VALUE) String printed();
                @Column(value = "CcyNbr", absent = "", radix = 10) int number();
                @Column(value = "CcyMnrUnts", blank = Blank.VALUE) String units();
                """);
        List<String> codes = list.rows("code");
        assertThat(Collections.frequency(codes, "")).isEqualTo(3);
        assertThat(codes.stream().filter(code -> !code.isEmpty()).distinct().count())
                .isEqualTo(179);
        assertThat(Collections.frequency(codes, "EUR")).isEqualTo(36);
        assertThat(Collections.frequency(list.rows("units"), "N.A.")).isEqualTo(13);
        assertThat(list.rows("code", "printed", "units")).containsAtLeast("ALL 008 2", "JPY 392 0");
        assertThat(list.call("TTable.number", codes.indexOf("ALL"))).isEqualTo(8);
    }

    @Test
    void unicodeBlocks() {
        Outcome blocks = compile("Blocks.txt", ", headerRows = 0, rows = 346", """
                @Key(match = Match.RANGE) @Column(at = 1, radix = 16) int first();
                @Column(at = 1, radix = 16, part = Part.HIGH) int last();
                @Column(at = 2) String block();
                """);
        List<Long> ends = sums(blocks, "first", "last");
        assertThat(ends.get(1) - ends.get(0) + 346).isEqualTo(303_808);
        assertThat(blocks.call("TTable.block", 0x20AC)).isEqualTo("Currency Symbols");
        assertThat(blocks.call("TTable.block", 0x1F600)).isEqualTo("Emoticons");
        assertThat(blocks.call("TTable.contains", 0x2FE0)).isEqualTo(false);
    }

    @ParameterizedTest
    @CsvSource({"L722-L735, 16, 35, 131256, 139, 25 64 6", "L751-L764, 32, 52, 131575, 142, 52 65539 16"})
    void transposedTablesInParts(String lines, int first, int last, long baselines, long bits, String row) {
        Outcome codes = compile(
                "zstd_compression_format.md#" + lines,
                ", transposed = true",
                "@Key @Column(at = 1) int code(); int baseline(); int numberOfBits();");
        assertThat(numbers(codes, "code"))
                .isEqualTo(LongStream.rangeClosed(first, last).toArray());
        assertThat(sums(codes, "baseline", "numberOfBits"))
                .containsExactly(baselines, bits)
                .inOrder();
        assertThat(codes.rows("code", "baseline", "numberOfBits")).contains(row);
        long[] base = numbers(codes, "baseline");
        long[] extra = numbers(codes, "numberOfBits");
        IntStream.range(1, base.length).forEach(i -> assertThat(base[i]).isEqualTo(base[i - 1] + (1L << extra[i - 1])));
    }
}
