package dev.spectable.core.read.text;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.text.Typed.grid;
import static dev.spectable.core.read.text.Typed.rows;

import dev.spectable.core.model.document.Row;
import org.junit.jupiter.api.Test;

final class DataFileTest {
    @Test
    void semicolonsMayStandInTheCellsOfACommaFile() {
        assertThat(rows("t.csv", "Id,Ports\n1,a;b\n2,c;d\n3,e;f\n4,g;h\n")).contains("4|g;h");
        assertThat(rows("t.csv", "Rates, 2020\n1;0,5\n2;1,5\n3;2,5\n4;3,5\n")).contains("4|3,5");
    }

    @Test
    void dataFiles() {
        assertThat(rows("t.txt", "# plots\n1;\"a;b\"\n2;c\n")).containsExactly("1|a;b", "2|c");
        assertThat(rows("t.txt", "# plots\n00A0..00AF ; Cs ; # two\n\n00B0 ; x ; y # one\n"))
                .containsExactly("00A0..00AF|Cs|", "00B0|x|y");
        assertThat(rows("t.txt", "# plots\n0958  # first\n0959  # second\n")).containsExactly("0958", "0959");
        assertThat(grid("t.txt", "# plots\nalpha2;name\nAW;a\n").rows().get(0).mark())
                .isEqualTo(Row.Mark.NONE);
    }
}
