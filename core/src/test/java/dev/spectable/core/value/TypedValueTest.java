package dev.spectable.core.value;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.table.Value;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TypedValueTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int radix=16          | 1E03                 | 7683
            int radix=16          | 0B10                 | 2832
            int radix=8           | 0660                 | 432
            int radix=2           | '011'                | 3
            int                   | 0b101                | 5
            int                   | U+20AC               | 8364
            int                   | 0x13,0x01            | 4865
            int                   | 6/2                  | 3
            int                   | 200%                 | 2
            int unit=%            | 70 %                 | 70
            int unit=kHz          | 15¶kHz (Note 2)      | 15
            int unit=m²           | 7 m²                 | 7
            int unit=m² NOTE      | 7 m²                 | 7
            int POWER             | 2^10 - 1             | 1023
            int NOTE              | 25⁴                  | 25
            double POWER          | 16∙10⁻⁶              | 1/62500
            double                | 2½                   | 5/2
            double                | −1/3                 | -1/3
            double                | 12.5%                | 0.125
            double                | 1/(2√2)              | 0.3535533905932738
            double                | -0.0                 | -0.0
            int                   | √2·√8                | 4
            double IMAGINARY      | (1-j)/2              | -1/2
            int IMAGINARY         | 3+j4                 | 4
            int[]                 | 0-3, 8               | [0, 1, 2, 3, 8]
            int[]                 | -2–1                 | [-2, -1, 0, 1]
            int[]                 | 1,3,5,…,11           | [1, 3, 5, 7, 9, 11]
            int[]                 | {4,...,7}            | [4, 5, 6, 7]
            int[]                 | 9, 6, …, 0           | [9, 6, 3, 0]
            int[]                 | 1, 2,¶3¶4            | [1, 2, 3, 4]
            int[]                 | [+1 -1 +1]           | [1, -1, 1]
            int[]                 | 1, 2 or 4            | [1, 2, 4]
            int[]                 | 4 – <2> – 8          | [4, 6, 8]
            int[]                 | {}                   | []
            int[]                 | < 0,1,1 >            | [0, 1, 1]
            int[] absent=-        | 4¦5¦-¦               | [4, 5]
            int[] unit=MHz        | 5, 10 MHz            | [5, 10]
            double[]              | 0,5; 1,25            | [0.5, 1.25]
            double[] REAL         | ½[1, j]              | [1/2, 0]
            String[]              | {a b, f(1, 2)}       | [a b, f(1, 2)]
            int[][]               | [1 2; 3 -4]          | [[1, 2], [3, -4]]
            int[][]               | {{1, 2}, {3, 4}}     | [[1, 2], [3, 4]]
            int[][]               | -2[1 2]^T            | [[-2], [-4]]
            double[][]            | [1 3]/2              | [[1/2, 3/2]]
            int HIGH              | -5--3                | -3
            int HIGH              | 5,6                  | 6
            int HIGH              | 0x00,0x1C-1D         | 29
            int HIGH              | 0x01-09,*            | 2559
            int HIGH              | 0x10-20              | 32
            int HIGH              | 3¦9                  | 9
            double LOW unit=MHz   | 1626.5 MHz¦–¦1660 MHz | 1626.5
            double LOW absent=N/A | ¦N/A¦                | absent
            int RANGE             | 10 < L ≤ 20          | >10 <=20
            int RANGE             | 20 > L ≥ 10          | >=10 <20
            int RANGE             | ≤ 10                 | <=10
            int RANGE             | 5 ≤ N                | >=5
            int RANGE             | 8 or more            | >=8
            double RANGE          | [0.5, 2)             | >=0.5 <2
            int radix=10          | 9,600                | 9600
            int                   | '1A'H                | 26
            int bits              | '011'B               | 3
            int unit=slots        | 1 slot               | 1
            int unit=Ts           | 2192⋅Ts              | 2192
            double POWER          | 5 x 10⁻³             | 1/200
            double LOW            | 0.1-30%              | 0.001
            double RANGE          | 10-20%               | 0.1-0.2
            double[]              | 10, 20, 30%          | [0.10, 0.20, 0.30]
            int[] IMAGINARY       | [+ j + j]            | [1, 1]
            int[]                 | 0, 1, …, 3, 7, 8, …, 10 | [0, 1, 2, 3, 7, 8, 9, 10]
            int RANGE             | Less than 33         | <33
            int RANGE             | up to 5              | <=5
            int RANGE             | more than or equal to 5 | >=5
            int                   | 0x1234 5678          | 305419896
            int                   | 0b0101_1100          | 92
            int bits              | 0101b                | 5
            double[][]            | ½(1, -1)             | [[1/2, -1/2]]
            double[]              | [1 1]/(2√4)          | [1/4, 1/4]
            int[] IMAGINARY       | 1 j -1 -j            | [0, 1, 0, -1]
            double IMAGINARY      | 0.5 -0.5j            | -1/2
            int pattern=.*?(\\d+)  | n=10                 | 10
            int pattern=.*(\\d)    | n=12                 | 2
            int unit=ms           | 100 ms (NOTE 11, NOTE 13) | 100
            int LENGTH            | 0010                 | 4
            int pattern=n(.*)     | n78 (Note 1)         | 78
            String NOTE           | n97⁵                 | n97
            int                   | Slot¶#7 (Note¶2)     | 7
            String                | Note 2, Note 3       | Note 2, Note 3
            """)
    void reads(String declaration, String printed, String value) {
        assertThat(Reads.read(declaration, Reads.cells(printed))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int                  | 1920-1980            | Part.LOW
            int                  | 5-3                  | not a number
            int                  | 2×4                  | not a number
            int                  | [21]                 | not a number
            int                  | 1¶024                | not a number
            int                  | 10<sub>16</sub>      | not a number
            int NOTE             | 2⁴5                  | not a number
            int POWER            | 2³-2⁴                | not a number
            int POWER            | 9^999999999          | limit
            int radix=2          | 12                   | radix 2
            int unit=Hz          | 15 kHz               | not in Hz
            int pattern=(.*)     | 64¶128               | not a number
            double               | 1/2/3                | not a number
            double               | 1/2√2                | not a number
            double               | 1/0                  | divides by zero
            double               | 1+j                  | Part.REAL
            int[]                | 1,2,4,…,64           | even step
            int[]                | 2,4,…,64             | even step
            int[]                | 1,3,5,…,40           | even step
            int[]                | 1,2,…                | even step
            int[]                | 1,,2                 | no item
            int[]                | 1,024                | ambiguous
            int[]                | 128 256              | ambiguous
            int[]                | 0-2000000000         | limit
            int[]                | 1¦¦3                 | blank
            int[]                | [1 2; 3 4]           | is a matrix
            double[]             | 0,5, 1,5             | ambiguous
            double[]             | 0.5-1.5              | whole number
            int[][]              | [1 2; 3]             | 2, 1 elements
            int[]                | 15 [3]               | reference
            int[][]              | 15 [3, 4]            | reference
            int[]                | [-1 - 1]             | ambiguous
            int[] REAL           | [1 - j]              | ambiguous
            double[]             | 10%, 20, 30%         | only in part
            int LOW              | 1,002                | ambiguous
            int unit=bps         | 5 bp                 | not in bps
            int REAL             | 1 j -1 -j            | not a number
            int REAL             | 1 -j                 | not a number
            double[]             | [1 1]/2+1            | not a number
            double[]             | [1 1]/2/3            | not a number
            double[] REAL        | ½[1-j]^T             | ambiguous
            int[]                | 1, 5 -7              | ambiguous
            int[]                | 0x1234 5678          | ambiguous
            int RANGE            | x != 5               | not a number
            int pattern=.*(\\d+)  | n=10                 | cut short
            int pattern=.*(-?\\d+) | n=-1                | cut short
            String[]             | a (x, b, c           | pair up
            int[][]              | 7(5,2)               | not a number
            int[]                | -10. 8               | not a number
            int LOW              | 9-3                  | backwards
            int LOW              | 5,9                  | gaps
            int LOW              | ≤ 10                 | no low end
            int LOW              | ¦9                   | blank
            int LOW              | 0x01-02,0x10-20      | not a number
            int RANGE            | 2N < 10              | not a number
            int RANGE            | N-1 < 10             | not a number
            int RANGE            | 1 < x > 5            | not a number
            int RANGE            | 0.5-2                | not a whole number
            """)
    void refuses(String declaration, String printed, String reason) {
        String outcome = Reads.read(declaration, Reads.cells(printed));
        assertThat(outcome).startsWith("refused");
        assertThat(outcome).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int    | 1,024 | 1,024,000 | 1024
            double | 1,024 | 2,500.5   | 1024
            int    | 1,024 | 1,100,200 | ambiguous
            double | 2.000 | 1.000.000 | ambiguous
            """)
    void otherCellsShowWhatPartsThousands(String type, String printed, String other, String outcome) {
        Value value = new CellParser(Reads.cells(other).stream(), Grid.Separation.EXACT)
                .parse(Reads.column(type), Reads.cells(printed), false);
        assertThat(value instanceof Value.Present present ? present.content().toString() : value.toString())
                .contains(outcome);
    }

    @Test
    void aFileOfSemicolonsHasDecimalCommasInListsToo() {
        Value value = new CellParser(Stream.of(), Grid.Separation.SEMICOLONS)
                .parse(Reads.column("double[]"), Reads.cells("0,5¦1,25"), false);
        assertThat(((Value.Present) value).content().toString()).isEqualTo("[0.5, 1.25]");
    }

    @Test
    void aPatternThatNeverEndsIsStopped() {
        assertThat(Reads.read("int pattern=(.*a){25}\\1b", Reads.cells("a".repeat(60))))
                .contains("pattern cost limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int             | 00¦01¦10¦11 | radix = 2
            int             | 710¦2E01    | radix = 16
            int             | 01¦09¦12    |
            int radix=10    | 008¦392     |
            double          | 0,1¦2,3     | int[]
            double          | 0,5¦1,25    |
            int octal       | 561¦753     | radix = 8
            int             | 100,200,400 | int[]
            int             | 100,200,400¦1,024,000 |
            double          | 9007199254740993¦1.5 | roughly
            double          | 6.02e23¦9007199254740992 |
            double[]        | 0,5¦1,25    | one decimal number
            double[]        | 0,5¦1.5,2   |
            String key      | n1¦n97⁵     | Superscript.NOTE
            """)
    void warnsOfDoubtfulColumns(String declaration, String printed, @Nullable String settledBy) {
        CellParser parser = Reads.parser();
        ColumnRequest column = Reads.column(declaration);
        Problems problems = new Problems();
        parser.review(
                column,
                declaration.contains("octal") ? "Generator (octal)" : "Size",
                Reads.cells(printed).stream()
                        .map(cell -> parser.parse(column, List.of(cell), false))
                        .toList(),
                problems);
        assertThat(problems.warnings().toString()).contains(settledBy == null ? "[]" : settledBy);
        assertThat(problems.warnings()).hasSize(settledBy == null ? 0 : 1);
    }
}
