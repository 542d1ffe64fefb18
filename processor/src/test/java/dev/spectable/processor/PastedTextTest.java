package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PastedTextTest extends BuildTest {
    private static final String SIZES =
            "@Key @Column(\"Size index\") String index(); @Column(\"Blocks\") int size(int blocks);";
    private static final String BLOCKS = """
            Some prose that names Table 2 in passing.
            Table 2: Sizes
            Size index Blocks
            1 2 3
            0 16 32 56
            3GPP TS 99.999 version 1.0.0 Release 1
            ETSI
            62
            1A 24 56 88
            Size index Blocks
            4 5
            0 88 120
            1A 144 176
            NOTE: Sizes are in bits.
            The sizes above apply to each of the layers that are in use.
            4.2 Other matters
            Table 20: Something else
            a b
            1 2
            """;

    @Test
    void columnBlocksAreJoinedAcrossPageFurniture() {
        Outcome sizes = table("t.txt#Table 2", BLOCKS, SIZES);
        assertThat(sizes.constants()).containsExactly("T_0", "T_1A").inOrder();
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToObj(n -> sizes.call("TTable.size", "1A", n))
                        .toList())
                .containsExactly(24, 56, 88, 144, 176)
                .inOrder();
    }

    @Test
    void aRowThatALaterBlockLacksIsRefused() {
        assertThat(table("t.txt#Table 2", BLOCKS.replace("0 88 120\n", ""), SIZES)
                        .onlyError())
                .startsWith("[shape] t.txt:5, row 0: no block of the table has this row's \"Blocks 4\", \"Blocks 5\"");
    }

    @ParameterizedTest
    @CsvSource({"0 16 32 56, 0 16 32, 5", "1A 24 56 88, 1A 24 56 88 9, 9", "1A 144 176, 1A 144 1 76, 13"})
    void aDamagedRowIsRefusedWhereverItStands(String row, String damaged, int line) {
        assertThat(table("t.txt#Table 2", BLOCKS.replace(row, damaged), SIZES)
                        .errors()
                        .get(0))
                .startsWith("[shape] t.txt:" + line + " has");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Index Order Rate\n0 2 120\n1 4 157.5\n2 6 reserved\n",
                "Index Modulation Order Code Rate\n0 2 120\n1 4 157.5\n2 6 reserved\n3 - 31 Reserved\n",
                "Index\nModulation Order\nCode Rate\n0 2 120\n17\n1 4 157.5\n2 6 reserved\n",
                "Index | Order Qm | Rate R\n------+---+---\n0 | 2 | 120\n1 | 4 | 157.5\n2 | 6 | reserved\n",
                "Index   Order Qm   Rate R\n  0        2       120\n  1        4       157.5\n  2        6       reserved\n",
                "Index\tOrder Qm\tRate R\n0\t2\t120\n1\t4\t157.5\n2\t6\treserved\n",
                "Index Order Rate\nSlot 0 2 | 120\n1 4 | 157.5\nHigher orders follow here\n2 6 | reserved\n"
            })
    void anyKindOfSeparator(String text) {
        assertThat(table("t.txt", text, "@Key int index(); int order(); @Column(absent = \"reserved\") double rate();")
                        .rows("index", "order", "hasRate"))
                .containsExactly("0 2 true", "1 4 true", "2 6 false")
                .inOrder();
    }

    @Test
    void oneReservedMayStandForSeveralCells() {
        assertThat(table(
                                "t.txt",
                                "K A B\n0 1 2\n1 3 4\n2 reserved\n",
                                "@Key int k(); @Column(absent = \"reserved\") int a(); @Column(absent = \"reserved\") int b();")
                        .rows("hasA", "hasB"))
                .containsExactly("true true", "true true", "false false");
    }

    @Test
    void aHeadingWhoseColumnIsUncertainIsNotGuessed() {
        assertThat(table(
                                "t.txt",
                                "Index Modulation Order Code Rate\n0 2 120\n1 4 157\n",
                                "@Key int index(); int order();")
                        .onlyError())
                .contains("does not show which of its 3 columns is \"order\". Use @Column(at = ...)");
    }

    @Test
    void aLoneNumberWhereARowIsMissingIsNoPageNumber() {
        assertThat(table("t.txt", "K V\n1 10\n2\n3 30\n", "@Key int k(); int v();")
                        .onlyError())
                .startsWith("[shape] t.txt:3 has 1 cell");
    }

    @Test
    void aLastRowOfProseIsNotDropped() {
        assertThat(table(
                                "t.txt",
                                "K V\n1 10\n2 20\n3 the device decides this value by itself for each slot.\n",
                                "@Key int k(); int v();")
                        .onlyError())
                .startsWith("[shape] t.txt:4");
    }

    @Test
    void aContinuedTableIsOneTable() {
        assertThat(table(
                                "t.txt#Table 1",
                                "Table 1: A\nK V\n1 10\n2 20\nTable 1 (continued)\nK V\n3 30\n",
                                "@Key int k(); int v();")
                        .rows("v"))
                .containsExactly("10", "20", "30");
    }

    @Test
    void captionErrorsListTheNearest() {
        assertThat(table("t.txt#Table 21", BLOCKS, SIZES).onlyError())
                .isEqualTo(
                        "[caption] t.txt has no table with the caption \"Table 21\". Nearest captions: \"Table 2: Sizes\", \"Table 20: Something else\"");
        assertThat(table("t.txt", BLOCKS, SIZES).onlyError())
                .startsWith("[caption] t.txt holds 2 tables. Pick one with \"t.txt#caption\"");
        assertThat(table("t.txt#Table 2", BLOCKS.replace("Table 20", "Table 2"), SIZES)
                        .onlyError())
                .startsWith("[caption] t.txt has 2 tables with the caption");
    }
}
