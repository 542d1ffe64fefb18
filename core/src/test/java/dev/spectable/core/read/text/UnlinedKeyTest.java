package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A key in the middle of its box must not leave the row above it to the key before. */
final class UnlinedKeyTest {
    private static final List<String> PRINTED = List.of("Id|Size", "6|10", "7|11", "7|12", "7|13");

    @Test
    void inBoxedText() {
        assertThat(Typed.rows("t.txt", """
                +----+------+
                | Id | Size |
                +====+======+
                | 6  | 10   |
                +----+------+
                |    | 11   |
                | 7  | 12   |
                |    | 13   |
                +----+------+
                """)).isEqualTo(PRINTED);
    }

    @Test
    void whereOneCellHidesALineThatItShares() {
        assertThat(Typed.rows("t.html", """
                <style>table { border-collapse: collapse } .open { border-bottom: hidden }</style>
                <table border=1><tr><th>Id<th>Size<tr><td>6<td>10
                <tr><td class=open><td>11<tr><td class=open>7<td>12<tr><td><td>13</table>
                """)).isEqualTo(PRINTED);
    }
}
