package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** Rows of data that resemble what goes by itself. Each must be read or refused, never dropped. */
final class LostRowTest extends BuildTest {
    @Test
    void aKeyThatReadsLikeAPageHeader() {
        assertThat(table(
                                "t.csv",
                                "Spec,Pages\n3GPP TS 38.211,1\nIEEE Std 802.11,2\nPage,3\n",
                                "@Key String spec(); int pages();")
                        .rows("pages"))
                .containsExactly("1", "2", "3");
    }

    @Test
    void aFirstRowOfWordsIsNoSecondHeaderRow() {
        assertThat(table("t.csv", "Mode,A,B\nidle,TBD,TBD\non,1,2\noff,3,4\n", "@Key String mode(); int a(); int b();")
                        .errors())
                .hasSize(2);
    }

    @Test
    void aFirstRowOfRisingBitsIsNoRowOfColumnNumbers() {
        assertThat(table("t.csv", ",Pilot,\na,10,11\nb,00,01\n", "@Key @Column(at = 1) String k(); @Bits int pilot();")
                        .rows("pilot"))
                .containsExactly("11", "1");
    }

    @Test
    void aRowWithOnlyTheTextPartOfItsKeyIsNoSectionHeading() {
        assertThat(table(
                                "t.csv",
                                "Band,Mode,Gain\n1,full,5\n,idle,\n",
                                "@Key int band(); @Key String mode(); @Column(absent = \"\") int gain();")
                        .rows("band", "mode"))
                .containsExactly("1 full", "1 idle");
    }

    @Test
    void aTableNumberInsideAnotherCaptionPicksNothing() {
        String text = "Table 5-1: MCS index table 1 for data\n\n|k|v|\n|-|-|\n|1|2|\n";
        assertThat(table("t.md#Table 1", text, "@Key int k();").onlyError()).startsWith("[caption]");
        assertThat(table("t.md#MCS index table 1", text, "@Key int k();").rows("k"))
                .containsExactly("1");
    }

    @Test
    void aTableWithAnotherInACellIsStillTheTable() {
        String html =
                "<table><tr><td><table><tr><th>k<th>v<tr><td>1<td><table><tr><td>a<td>b</table><tr><td>2<td>c</table></table>";
        assertThat(table("t.html", html, "@Key int k(); String v();").rows("k", "v"))
                .containsExactly("1 a b", "2 c");
    }
}
