package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.text.Typed.captions;
import static dev.spectable.core.read.text.Typed.grid;
import static dev.spectable.core.read.text.Typed.rows;

import org.junit.jupiter.api.Test;

final class RfcTextTest {
    private static final String FRONT = """
            Yard Working Group                                A. Keeper
            Request for Comments: 1                           The Yard
            Category: Informational                           May 2020

            """;
    private static final String PAGE_BREAK = """

            Keeper                 Informational                [Page 4]
            \f
            RFC 1                  Gates and Sheds              May 2020

            """;

    private static String box(String value) {
        return "   +----+----+\n   | Id | To |\n   +----+----+\n   | 1  | " + value + " |\n   +----+----+\n\n";
    }

    @Test
    void aLegendDoesNotPartATableFromItsCaption() {
        String text = FRONT + box("10") + "     G=Gate, S=Shed\n\n       Table 1: Gates\n\n2.1.  Sheds\n\n" + box("20")
                + "       Table 2: Sheds\n";
        assertThat(rows("t.txt#Table 1", text)).contains("1|10");
        assertThat(rows("t.txt#Table 2", text)).contains("1|20");
    }

    @Test
    void theCaptionOfSomethingUnreadDoesNotGoToTheNextTable() {
        String text = FRONT + "   (a picture)\n\n      Table 1: Gates\n\n   The sheds follow.\n\n" + box("20");
        assertThat(Typed.refusal("t.txt#Table 1", text)).startsWith("[caption]");
    }

    @Test
    void captionsMayStandAbove() {
        String text = FRONT + "   Table 1: Gates\n\n" + box("10") + "   Table 2: Sheds\n\n" + box("20");
        assertThat(rows("t.txt#Table 2", text)).contains("1|20");
    }

    @Test
    void aCellGoesOnOverAPageBreak() {
        String text = FRONT + """
                   +====+==========+
                   | Id | Use      |
                   +====+==========+
                   | 1  | tools    |
                   +----+----------+
                   | 2  | hay and  |
                """ + PAGE_BREAK + """
                   |    | straw    |
                   +----+----------+

                      Table 1: Sheds
                """;
        assertThat(rows("t.txt#Table 1", text))
                .containsExactly("Id|Use", "1|tools", "2|hay and⏎straw")
                .inOrder();
    }

    @Test
    void rowsWithoutRulesBetweenThem() {
        String text = FRONT + """
                   +-------------+----+-----------+
                   | Kind        | Id | Keeps     |
                   +-------------+----+-----------+
                   | shed/small; | 0  | rakes and |
                   | roof=tin    |    | spades    |
                   | barn        | 40 | hay       |
                   | long stable | 41 | horses    |
                   +-------------+----+-----------+
                """;
        assertThat(rows("t.txt", text))
                .containsExactly(
                        "Kind|Id|Keeps",
                        "shed/small;⏎roof=tin|0|rakes and⏎spades",
                        "barn|40|hay",
                        "long stable|41|horses")
                .inOrder();
        assertThat(grid("t.txt", text).doubts()).isEmpty();
        assertThat(grid("t.txt", text.replace("shed/small;", "small  shed")).doubts())
                .hasSize(1);
    }

    @Test
    void aRuleAboveEveryRowSettlesWhatWraps() {
        String text = FRONT + """
                   +========+=======+=======+
                   | Name   | Note  | Sizes |
                   +========+=======+=======+
                   | north  | a low | 1     |
                   | gate   | one   |       |
                   +--------+-------+-------+
                   | shed   | dry   | 64    |
                   |        |       | 128   |
                   +--------+-------+-------+
                """;
        assertThat(rows("t.txt", text)).containsExactly("Name|Note|Sizes", "north⏎gate|a low⏎one|1", "shed|dry|64⏎128");
    }

    @Test
    void barsWithoutABorder() {
        String text = FRONT + """
                   Plot range |  Crop
                    (metres)  |
                   -----------+---------
                   0 - 9      | oats rye
                   10 - 19    | peas
                """;
        assertThat(rows("t.txt", text)).containsExactly("Plot range⏎(metres)|Crop", "0 - 9|oats rye", "10 - 19|peas");
    }

    @Test
    void cellsThatStickOutOfTheirColumns() {
        String text = FRONT + """
                      Number    Word      Use             Source
                      ------    ----      ---             ------
                           0              Kept free          [A]
                           5    ST        Stable     [B,C,D,E,F]
                """ + PAGE_BREAK + """
                          10    HAY-STORE Hay and straw too  [G]
                """;
        assertThat(rows("t.txt", text))
                .containsExactly(
                        "Number|Word|Use|Source",
                        "0||Kept free|[A]",
                        "5|ST|Stable|[B,C,D,E,F]",
                        "10|HAY-STORE|Hay and straw too|[G]");
    }

    @Test
    void aDashBetweenTheColumns() {
        String text = FRONT + """
                      Id       Crop
                      --       ----
                      1      - Oats (sown
                               in spring)
                      2 to 9 - Fallow
                """;
        assertThat(rows("t.txt", text)).containsExactly("Id|Crop", "1|Oats (sown⏎in spring)", "2 to 9|Fallow");
    }

    @Test
    void blocksWhoseColumnsOneSpaceParts() {
        String text = FRONT + """
                       Table 1: Pegs

                   Value Letter  Value Letter
                       0 A           2 C
                       1 B
                """;
        assertThat(rows("t.txt#Table 1", text)).containsExactly("Value|Letter|Value|Letter", "0|A|2|C", "1|B||");
    }

    @Test
    void rowsGoOnBelowAGroupsHeadingAndAFullRow() {
        String text = FRONT + """
                   Id   Crop
                   --   ----
                   1    oats

                   Root crops

                   2    beet

                   3456 peas
                """;
        assertThat(String.join(" ", rows("t.txt", text))).containsMatch("oats.*Root.*beet.*peas");
    }

    @Test
    void drawingsAndAsidesAreNoTables() {
        String text = FRONT + """
                    0 1 2 3 4 5 6 7
                   +---+---+---+---+
                   | a | b | c | d |
                   | e | f | g | h |
                   +---+---+---+---+
                     ^           |
                     |           V
                   First        Last

                   |  Note: a gate that
                   |  is left open lets
                   |  the sheep out.

                """ + box("10") + "   Table 1: Gates\n";
        assertThat(captions("t.txt", text)).containsExactly("Table 1: Gates");
    }

    @Test
    void anRfcServedAsAPage() {
        String page = "<html><body><pre>" + box("<a href=x>10</a>") + "   Table 1: Gates\n</pre></body></html>";
        assertThat(rows("t.html#Table 1", page)).containsExactly("Id|To", "1|10");
    }

    @Test
    void aLineBreakInOneCellDoesNotCutEveryRuledRow() {
        String text = FRONT + """
                   +=========+==================+
                   | Key     | Use              |
                   +=========+==================+
                   | Gate    | Opens the gate   |
                   | (G)     | of the yard      |
                   +---------+------------------+
                   | Shed    | Opens the shed   |
                   +---------+------------------+

                      Table 1

                   +----+--------------+--------+
                   | Id | Use          | See    |
                   +====+==============+========+
                   | 1  | The gate is  | This   |
                   |    | left open    | clause |
                   +----+--------------+--------+

                      Table 2
                """;
        assertThat(rows("t.txt#Table 1", text)).hasSize(3);
        assertThat(rows("t.txt#Table 2", text)).hasSize(2);
    }

    @Test
    void headingsAboveOneLongRuleMayStandClose() {
        String text = FRONT + """
                   Field     Where   OPEN SHUT
                   ___________________________
                   Width              o    -
                   Latch       R      m    o

                      Table 1: Fields
                """;
        assertThat(rows("t.txt#Table 1", text)).containsExactly("Field|Where|OPEN|SHUT", "Width||o|-", "Latch|R|m|o");
    }

    @Test
    void aBoxThatOpensAPageWithOtherHeadingsMayBeAnotherTable() {
        String start = FRONT + box("10") + PAGE_BREAK;
        assertThat(grid("t.txt", start + box("20").replace("Id", "No")).doubts().toString())
                .contains("opens a box on a new page");
        assertThat(grid("t.txt", start + box("20")).doubts()).isEmpty();
    }

    @Test
    void aRemarkAfterTwoSpacesStaysInItsCell() {
        String text = FRONT + """
                   Lane     Use
                   Code

                    15      gate keeper (note 2)
                    16      spare 0  (unused)

                      Table 1: Uses
                """;
        assertThat(rows("t.txt#Table 1", text)).containsAtLeast("Lane⏎Code|Use", "16|spare 0 (unused)");
    }

    @Test
    void aCellMayWrapAmongRowsThatRepeatTheirKey() {
        String text = FRONT + """
                   +------+----+-------------+
                   | Lane | Id | Use         |
                   +------+----+-------------+
                   | A    | 1  | Sand        |
                   |      | 2  | Behind the  |
                   |      |    | shed        |
                   +------+----+-------------+
                """;
        assertThat(rows("t.txt", text)).hasSize(3);
    }

    @Test
    void captionsSideBySideAreDoubted() {
        String text = FRONT + box("10").replaceAll("(?m)^(.+)$", "$1$1") + "   Table 1: A    Table 2: B\n";
        assertThat(grid("t.txt#Table 1", text).doubts().toString()).contains("side by side");
    }

    @Test
    void anIndexEntryIsNoCaption() {
        String text = FRONT + box("10") + "      Table 1: Gates\n\nIndex\n\n   GATE  Section 8.1;\n      Table 1\n"
                + "   a  1  2\n   b  3  4\n   c  5  6\n";
        assertThat(rows("t.txt#Table 1", text)).contains("1|10");
    }
}
