package dev.spectable.core.scaffold;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Row;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ScaffoldTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Gain       | 1 ¦ N/A ¦ 3                | @Column(value = "Gain", absent = {"N/A"}) int gain();
            Gain       | 1 ¦ high ¦ 3               | @Column("Gain") String gain(); // or a number
            Gain       | 1.0 ¦ 2.0                  | double gain();
            Size       | 5000000000 ¦ 7             | long size();
            Size       | 123456789012345678901 ¦ 7  | String size();
            Field      | 00 ¦ 01 ¦ 10               | @Bits @Column("Field") int field();
            Step       | 10 ¦ 11                    | int step(); // or `@Bits`
            Code       | 1 ¦ 01 ¦ 001               | part = Part.LENGTH) int codeLength();
            Point      | 0710 ¦ 2E01                | radix = 16) int point();
            Format     | A1 ¦ B4 ¦ C0               | String format();
            Number     | 008 ¦ 392                  | radix = 10) int number();
            Clause     | 5.1 ¦ 5.10                 | String clause();
            Port(s)    | 0,1 ¦ 2,3                  | int[] ports(); // or double
            Level (dB) | 0,5 ¦ 12,5                 | radix = 10) double level();
            Rates      | 100,200,300 ¦ 400          | int[] rates();
            Share      | 1/2 ¦ 3/4                  | double share();
            Spacing    | 15/30 ¦ 60                 | String spacing(); // or double
            Spacing    | 15 kHz ¦ 30kHz             | unit = "kHz") int spacing();
            Width      | 100 kHz ¦ 1 MHz            | String widthUnit();
            Iteration  | 20/30 ¦ 6                  | String iteration();
            Octet      | 5/2 ¦ 5/3                  | String octet();
            Level      | -10. 8 ¦ 7.5               | String level();
            Level      | -10,8 ¦ 7.5                | String level();
            Codes      | 000-011 ¦ 100              | radix = 2, part = Part.LOW) int codesLow();
            Pair       | 3 -3 ¦ 4 -4                | int[] pair();
            Load       | 50 % ¦ 100                 | String load();
            Date       | 03-2020 ¦ 06-2021          | String date();
            Order      | 16QAM ¦ 64QAM              | String order();
            Band       | 10 – 20.5 ¦ 30             | part = Part.HIGH) double bandHigh();
            Size       | ≤ 10 ¦ > 10                | String sizeRelation();
            Size       | 2¹⁰ ¦ 2¹²                  | superscript = Superscript.POWER) int size();
            Size       | 25⁴ ¦ 30                   | String size(); // or a number, with superscript
            Weight     | [1 -j] ¦ [1 j]             | part = Part.IMAGINARY) int[] weightImaginary();
            Offset     | j ¦ j+1                    | String offset();
            Weight     | [1 0; 0 1] ¦ [1; 0.5]      | double[][] weight();
            Bits       | 7(5,2) ¦ 40(20,20)         | String bits();
            Used       | X ¦ ¦ X                    | blank = Blank.VALUE) boolean used();
            Remark     | (Note 1) ¦ ¦ soon          | blank = Blank.VALUE) String remark();
            Δf (kHz)   | 1 ¦ 2                      | @Column("\\u0394f (kHz)") int deltaF();
            5 MHz wide | 1 ¦ 2                      | int mhz5Wide();
            Code       | 0b01 ¦ 0b10                | @Column("Code") int code();
            Code       | 0xFFFFFFFFFFFFFFFF ¦ 0x1   | String code();
            Code       | 0x01,0x02 ¦ 0x03           | int[] code();
            Code       | 10h ¦ 1Ah                  | radix = 16) int code();
            Code       | '10'B ¦ '11'B              | @Bits @Column("Code") int code();
            G (octal)  | 101 ¦ 011                  | radix = 8) int g();
            Hex        | 01 ¦ 10                    | radix = 16) int hex();
            Binary     | 1 ¦ 10 ¦ 100               | int binaryLength();
            Size       | 9007199254740993 ¦ 1.5     | String size();
            Size       | 64 128 ¦ 256 512           | int size(); // the spaces
            Size       | 5 ¦ (6) ¦ 7                | String size();
            Size       | 15 [3] ¦ 20                | String size();
            Size       | 1,234.5 ¦ 2,400            | double size();
            Host       | 192.168.100.200 ¦ 10       | String host();
            Step       | 1.1 ¦ 1.9 ¦ 1.10           | String step();
            When       | Slot #5 ¦ Frame #5         | String when();
            Pairs      | 1,2;3,4 ¦ 5,6;7,8          | int[][] pairs(); // or double[]
            Delay      | 1 slot ¦ 2 slots           | unit = "slots") int delay();
            Delay      | 5 ms ¦ 1 s                 | String delayUnit();
            Delay      | 6592⋅Ts ¦ 2192⋅Ts          | unit = "Ts") int delay();
            Band       | 9 kHz – 1 MHz ¦ 1 – 2 GHz  | String bandLowUnit();
            Used       | Y ¦ N                      | boolean used();
            Code       | 0101b ¦ 0110b              | @Bits @Column("Code") int code();
            Code       | 10 ¦ 1A ¦ FF               | String code(); // or int with radix = 16
            Band       | 1920 –1980 ¦ 2110 –2170    | int bandHigh();
            Width      | 5 / 10 MHz ¦ 3 MHz         | String width();
            Spacing    | 7.5/15 ¦ 30                | String spacing();
            Size       | 10² ¦ 20 ¦ 30              | String size();
            Offset     | 2j ¦ 2j+1                  | String offset();
            Level      | -1,5 ¦ -2,7                | int[] level(); // or double
            Error      | +/-5 ¦ 0                   | int error(); // each stands for both signs
            Error      | +2/-3 ¦ ±2.5               | double errorMinus();
            Band       | 5-5 ¦ 100-199              | int bandHigh();
            Level      | L < -5 ¦ -5 ≤ L < 2        | absent = {""}, part = Part.LOW) int levelLow();
            Level      | L < -5 ¦ -5 ≤ L < 2        | "Level", part = Part.HIGH) int levelHigh();
            Level      | L = 0 ¦ 0 < L <= 2         | String levelText();
            Size       | 512 ¦ 1,024                | radix = 10) int size();
            Code       | 00h ¦ 02h to 7Fh           | radix = 16, part = Part.HIGH) int codeHigh();
            Code       | “00” ¦ “10”                | @Bits @Column("Code") int code();
            Bits 2 1   | 0 1 ¦ 1 1                  | @Bits @Column("Bits 2 1") int
            Step       | 1 ¦ ... ¦ 7                | String step(); // the table leaves rows out
            class      | 1 ¦ 2                      | int classValue();
            """)
    void typesAColumn(String heading, String cells, String declared) {
        List<String> rows = new ArrayList<>(List.of("Id¦" + heading + "¦Last"));
        for (String cell : cells.split("¦", -1)) {
            rows.add((40 + rows.size()) + "¦" + cell + "¦9");
        }
        assertThat(scaffold(rows.toArray(String[]::new))).contains(declared);
    }

    @Test
    void takesAsManyKeysAsTellRowsApart() {
        String declared = scaffold("A¦B¦C¦D¦E", "1¦1¦1¦1¦5", "1¦1¦1¦2¦5", "2¦1¦1¦1¦5");
        assertThat(declared).contains("@Key @Column(\"D\") int d();\n@Column(\"E\") int e();");
    }

    @Test
    void aColumnWithoutAHeadingIsNotLeftOut() {
        assertThat(scaffold("Index¦0¦1¦", "0¦5¦7¦up", "1¦6¦8¦down")).contains("@Column(at = 4) String");
        assertThat(scaffold("Index¦Rate¦", "0¦5¦rare", "1¦6¦", "2¦7¦"))
                .contains("@Column(at = 3, absent = {\"\"}) String");
    }

    @Test
    void proposesEveryKindOfKey() {
        assertThat(scaffold("Load¦Grade", "L < 10¦1", "L ≥ 10¦2")).startsWith("@Key(match = Match.RANGE)");
        assertThat(scaffold("Load¦Grade", "0-10¦1", "10-20¦1")).contains("int loadHigh();");
        assertThat(scaffold("Index¦Size¦¦", "0 – 2¦5¦7¦9", "3 – 4¦2¦4¦")).startsWith("@Key(match = Match.EACH)");
        assertThat(scaffold("Octet¦Use", "6/1¦up", "6/2¦down")).contains("String octet();");
        assertThat(scaffold("Field¦Use", "00¦up", "01¦down", "10-11¦stay")).contains("radix = 2) int field();");
        assertThat(scaffold("Width¦Use", "Less than 33¦1", "33 to 66¦2", "Larger than 66¦3"))
                .startsWith("@Key(match = Match.RANGE)");
        assertThat(scaffold("Span¦Use", "≤3¦1", "4¦2", "5, 6¦3")).startsWith("@Key(match = Match.RANGE)");
        assertThat(scaffold("Delay¦Power", "30¦1", "30¦1")).doesNotContain("@Key @");
    }

    @Test
    void statesTheLayoutFirst() {
        assertThat(scaffold("Step¦4¦5¦6¦7", "Start¦10¦14¦22¦30", "Width¦2¦3¦4¦5"))
                .startsWith("@SpecTable(value = \"t.csv\", transposed = true)\n@Key @Column(\"Step\") int step();");
        assertThat(scaffold("1¦5", "2¦7")).startsWith("@SpecTable(value = \"t.csv\", headerRows = 0)");
    }

    @Test
    void namesKeepWhatTellsHeadingsApart() {
        assertThat(of(List.of("Id¦Field i(2,3,3)¦Field i(2,3,2)¦C+¦C-", "4¦1¦2¦3¦4", "5¦5¦6¦7¦8"))
                        .request()
                        .columnNames())
                .containsExactly("id", "fieldI2_3_3", "fieldI2_3_2", "cPlus", "cMinus")
                .inOrder();
    }

    @Test
    void importsJustWhatItNames() {
        assertThat(of(List.of("Id¦@Bits Blank.", "4¦1-3", "5¦4-9")).imports())
                .containsExactly(
                        "dev.spectable.Column", "dev.spectable.Key", "dev.spectable.Part", "dev.spectable.SpecTable")
                .inOrder();
    }

    @Test
    void anyTableOfTextBindsWithValidNames() {
        List<String> cells = List.of(("0¦1¦01¦-2¦2.5¦0,1¦1,024¦1/2¦½¦3-5¦≤ 4¦N/A¦-¦¦x¦X¦j¦2¹⁰¦5 dB¦{1, 2}¦[1 2;"
                        + " 3 4]¦0x1F¦(Note 1)¦\\u000A¦\"¦C+¦…")
                .split("¦", -1));
        List<String> headings =
                List.of("Size", "size", "Has size", "int", "μ", "n", "Rate (x 2)", "Größe", "名", "a\\b\"");
        Random random = new Random(5);
        for (int table = 0; table < 250; table++) {
            int width = 2 + random.nextInt(3);
            List<List<String>> pools =
                    Stream.generate(() -> pick(random, cells, 2)).limit(width).toList();
            List<String> rows = new ArrayList<>(List.of(String.join("¦", pick(random, headings, width))));
            for (int row = 1 + random.nextInt(4); row > 0; row--) {
                rows.add(pools.stream().map(pool -> pool.get(random.nextInt(2))).collect(Collectors.joining("¦"))
                        + "¦7");
            }
            rows.set(0, rows.get(0) + "¦Last");
            Scaffold scaffold = of(rows);
            List<String> names = scaffold.request().columnNames();
            assertWithMessage("%s", rows).that(scaffold.problems()).isEmpty();
            assertThat(names).containsNoDuplicates();
            assertWithMessage("%s", names)
                    .that(names.stream().allMatch(SourceVersion::isName))
                    .isTrue();
        }
    }

    private static List<String> pick(Random random, List<String> from, int count) {
        return random.ints(count, 0, from.size()).mapToObj(from::get).toList();
    }

    private static String scaffold(String... rows) {
        Scaffold scaffold = of(List.of(rows));
        assertThat(scaffold.problems()).isEmpty();
        return String.join("\n", scaffold.lines(TableSource.parse("t.csv", "")));
    }

    private static Scaffold of(List<String> rows) {
        List<Row> printed = IntStream.range(0, rows.size())
                .mapToObj(i ->
                        Row.of(new Place("t.csv:", i + 1), List.of(rows.get(i).split("¦", -1)), Row.Mark.NONE))
                .toList();
        return Scaffold.of(new Grid("t.csv", "", Grid.Separation.EXACT, printed), LayoutOptions.NONE);
    }
}
