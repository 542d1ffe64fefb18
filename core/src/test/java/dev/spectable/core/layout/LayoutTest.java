package dev.spectable.core.layout;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Doubt;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class LayoutTest {
    private static Layout layout(String drawing) {
        return Layouts.of(Drawn.grid(drawing), LayoutOptions.NONE);
    }

    private static Layout layout(String drawing, int headerRows, boolean transposed, String columns) {
        return Layouts.of(Drawn.grid(drawing), LayoutOptions.parse(headerRows, transposed, columns));
    }

    /** The initial of each row's role; a skipped row is a dash. */
    private static String roles(Layout layout) {
        return layout.printed().stream()
                .map(row -> row.role() == Role.SKIPPED ? "-" : row.role().name().substring(0, 1))
                .collect(joining());
    }

    private static List<String> rows(Layout layout) {
        return layout.rows().stream().map(line -> line.row().text()).toList();
    }

    private static String doubts(Layout layout) {
        return layout.doubts().stream().map(Doubt::message).collect(joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    HDD;   R:Mode|Width / R:0|7 / R:1|12
                    HDD;   H:Mode|Width / H:0|7 / 1|12
                    DDD;   R:0|7 / R:1|12 / R:2|17
                    HHDD;  R:Mode|Width / R:code|in lanes / 0|7 / 1|12
                    HHHD;  Part|Width|< / ^|6 lanes|< / ^|Narrow|Wide / Level|3|5
                    HHDD;  Part|Width|< / ^|One|Two / Pointer|picture|picture / Level|3|5
                    HHDD;  *Test|*Number of|*Width / *number|*lanes|*100 / 1|2|0.6 / 2|4|0.7
                    HDD;   *Mode|*Width / *1|*7 / 2|12
                    HDDD;  *Mode|*Width / any|varies / 1|7 / 2|12
                    HHDD;  Grade|Load / |(kg) / 1|200 / 2|450
                    HDD;   Id|Value / (0,0)|(1,1) / (0,1)|(1,-1)
                    HDD;   |Frame kind / Lamp|all ones / Horn|all zeros
                    THDD;  |Lamps / Id|Watts / 1|40 / 2|60
                    THDD;  *One lane|< / *Id|*Watts / 1|40 / 2|60
                    HDD;   Index|Value|< / 0 – 1|1/2|1/4 / 2 – 3|1/8|1/16
                    HDD;   *Layers| / *n=1|*W1 / *n=2|*W2
                    HHHDD; *Field|*Width|< / ^|*2 ports|< / Pointer|*Low|*High / ^|picture|picture / Rank|1|2
                    THDD;  Bits|<|< / 2|1| / 0|0|off / 0|1|on
                    HDDHD; *2|*1| / 0|0|off / 0|1|on / *4|*3| / 0|0|low
                    DDD;   2|1 / 1|0 / 0|0
                    HDCD;  Id|Name / 1|a / ^|^ / 2|b
                    HSDRN; Id|Name / Uplink|< / 1|a / 2-7|Reserved / Note1: applies to all|<
                    HDD;   Id|Ports|Use / 4|0-1|data / 5|0-3|reserved
                    HDD;   Name|Pitch / Note 60|261.6 / Note 61|277.2
                    HDDD;  H:Value|Name / D:1|a / D:2-7|Unassigned / D:Note: x|
                    HDHD;  Field|Width|< / CQI|4|4 / Field|Width|< / PMI|2|1
                    HDHD;  Field|Width / CQI|4 / Field|Width of CRI / CQI|2
                    HDDD;  Field|Width / CQI|4 / Field|varies / PMI|2
                    HDDD;  R:*Parameter|*Test / R:Pattern|as given / Slots|2 / Symbols|14
                    HHHDD; Id|Gain||| / |Early||Late| / |a|b|a|b / 1|x|y|x|y / 2|x|y|x|y
                    HDD;   *TAG_NAME|*Use / TAG_RED|stop / TAG_GREEN|go
                    HDD;   TAG_NAME|Code / TAG_RED|1 / TAG_GREEN|2
                    HDD;   TAG_NAME|0|1 / TAG_RED|stop|wait / TAG_GREEN|go|run
                    HDHD;  *Field|*Rank 1 / CQI|n / *Field|*Rank 2 / CQI|m
                    """)
    void everyRowGetsItsRoleWithoutDoubt(String roles, String drawing) {
        Layout layout = layout(drawing);
        assertThat(roles(layout)).isEqualTo(roles);
        assertThat(doubts(layout)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    HHDD; Mode|Width / any|varies / 1|7 / 2|12
                    HDDD; *Room|*Game / *floor|*evening / Attic|Chess / Cellar|Darts
                    DDDD; Part 2|even bands / ^|odd bands / ^|the rest / Part 3|all
                    DDD;  Rank 1|low / Rank 2|mid / Rank 3|high
                    DDD;  TAG_RED|stop / TAG_AMBER|wait / TAG_GREEN|go
                    DDD;  stop|0x72 'r' / wait|0x61 'a' / go|0x67 'g'
                    DDD;  lampRed|stop / lampAmber|wait / lampGreen|go
                    DDD;  |0x0|0x1 / 0x00|0x63|0x7c / 0x10|0xca|0x82
                    """)
    void aRowThatCouldHaveAnotherRoleNamesTheAttribute(String roles, String drawing) {
        Layout layout = layout(drawing);
        assertThat(roles(layout)).isEqualTo(roles);
        assertThat(doubts(layout)).contains("headerRows = ");
    }

    @Test
    void aStatedHeaderLeavesNoDoubt() {
        String drawing = "Mode|Width / any|varies / 1|7 / 2|12";
        assertThat(roles(layout(drawing, 0, false, ""))).isEqualTo("DDDD");
        assertThat(roles(layout(drawing, 1, false, ""))).isEqualTo("HDDD");
        assertThat(doubts(layout(drawing, 2, false, ""))).isEmpty();
        assertThat(assertThrows(Refusal.class, () -> layout(drawing, 4, false, ""))
                        .reason())
                .contains("leaves none");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTitleMayBeCountedOrNot(int headerRows) {
        assertThat(roles(layout("Lamps| / Id|Watts / 1|40 / 2|60", headerRows, false, "")))
                .isEqualTo("THDD");
    }

    @Test
    void theCountThatAWarningOffersSettlesItBelowATitleToo() {
        String drawing = "Lamps| / Mode|Width / any|varies / 1|7 / 2|12";
        assertThat(doubts(layout(drawing))).endsWith("headerRows = 2 or headerRows = 3");
        assertThat(roles(layout(drawing, 2, false, ""))).isEqualTo("THDDD");
        assertThat(roles(layout(drawing, 3, false, ""))).isEqualTo("THHDD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Id|Size|Id|Size / 1|8|3|24 / 2|16||",
                "Id|Size|Id|Size / 1|8|3|24 / 2|16|-|-",
                "Id|Size||Id|Size / 1|8||3|24 / 2|16|||",
                "Id|Dist|Id|Distance / 1|8|3|24 / 2|16||",
                "Id|picture|Id|Size / 1|8|3|24 / 2|16||",
                "Id|Size|<|Id|Size / 1|8|<|3|24 / 2|16|<||"
            })
    void blocksWithLikeHeadingsAreOneLongTable(String drawing) {
        Layout layout = layout(drawing);
        assertThat(rows(layout)).containsExactly("1 8", "2 16", "3 24").inOrder();
        assertThat(doubts(layout)).isEmpty();
    }

    @Test
    void blocksWithOtherHeadingsAreReportedAndCanBePicked() {
        String drawing = "Id|Size, K=2|Id|Size, K=3 / 0|8|2|9 / 1|16|3|17 / ||4|25 / NOTE: none|<|<|<";
        assertThat(LayoutHints.sideBySide(layout(drawing))).containsExactly("1-2", "3-4");
        assertThat(doubts(layout(drawing))).contains("columns = \"3-4\"");
        assertThat(roles(layout(drawing, -1, false, "1-2"))).isEqualTo("HDD-N");
        assertThat(rows(layout(drawing, -1, false, "3-4"))).containsExactly("2 9", "3 17", "4 25");
        assertThat(assertThrows(Refusal.class, () -> layout(drawing, -1, false, "3-5"))
                        .reason())
                .contains("has 4 columns");
    }

    @Test
    void blocksWithoutHeadingsAreKnownByTheirCount() {
        assertThat(LayoutHints.sideBySide(layout("0|9|4|5 / 1|8|5|4 / 2|7|6|3 / 3|6||")))
                .containsExactly("1-2", "3-4");
    }

    @Test
    void aSurplusCellIsReportedThoughItsColumnIsNotPicked() {
        assertThat(doubts(layout("Id|Size|Use / 1|8|a / 2|1|024|b / 3|9|c", -1, false, "1-2")))
                .startsWith("t:3 has 4 cells");
    }

    @Test
    void transposedPartsAreJoined() {
        String drawing = "H:Code|1|2|3 / Base|10|20|30 / H:Code|4|5| / Base|40|50|";
        Layout layout = layout(drawing, -1, true, "");
        assertThat(layout.headings().stream().map(Heading::text).toList()).containsExactly("Code", "Base");
        assertThat(rows(layout))
                .containsExactly("1 10", "2 20", "3 30", "4 40", "5 50")
                .inOrder();
    }

    @Test
    void aRaggedTableIsNotTransposed() {
        assertThat(assertThrows(Refusal.class, () -> layout("Code|1|2|3 / Base|10|30", -1, true, ""))
                        .reason())
                .startsWith("t:2 has 3 cells");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    true;  H:Code|1|2|3 / Base|10|20|30
                    true;  *Channel|*A-1|*A-2 / Spacing|15|30 / Blocks|25|52 / Modulation|QPSK|QPSK
                    false; Mode|Low|High / idle|1|2 / busy|3|4
                    """)
    void looksTransposed(boolean expected, String drawing) {
        assertThat(LayoutHints.looksTransposed(layout(drawing))).isEqualTo(expected);
    }

    @Test
    void aColumnThatEveryRowMergesIsOne() {
        assertThat(layout("Id|Size|<|Use / 1|8|<|a / 2|9|<|b").spans())
                .containsExactly(List.of(0), List.of(1), List.of(3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"H:Room|Game / H:Attic|Chess / Cellar|Darts", "Room|Size|Game / Attic|4|^ / Cellar|5|Darts"})
    void warnsOfARowThatOnlyItsMarkupMakesAHeader(String drawing) {
        assertThat(doubts(layout(drawing))).contains("is read as part of the header");
    }

    @Test
    void keepsATransposedPartThatIsNarrowerThanTheNext() {
        assertThat(rows(layout("Field|Wide / x|4 / y|2 / Field|Narrow / p|5 / q|6 / r|7", -1, true, "")))
                .containsExactly("Wide 4 2", "Narrow 5 6 7");
    }

    @Test
    void aFirstRowWhoseValuesRiseIsNotTakenForColumnNumbersInSilence() {
        Layout belowBold = layout("|*Rate|< / Alpha|1|2 / Beta|3|4 / Gamma|5|9");
        assertThat(roles(belowBold)).isEqualTo("HDDD");
        assertThat(roles(layout("|Rate|< / Alpha|1|2 / Beta|3|4 / Gamma|5|9"))).isEqualTo("HDDD");
        assertThat(doubts(layout("|Rate|< / Alpha|1|2 / Beta|4|2 / Gamma|5|9"))).contains("headerRows = 1");
        assertThat(roles(layout("|*Rate|< / *Lane|*1|*2 / Beta|3|4 / Gamma|5|9")))
                .isEqualTo("HHDD");
    }
}
