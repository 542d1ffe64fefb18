package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

final class RecordFileTest extends BuildTest {
    @Test
    void listsMatricesAndInnerFields() {
        Outcome table = table(
                "t.yaml",
                """
                - {id: 1, size: {width: 2}, names: ["a, b", c], ports: [7], weights: [[1, 2], [3, -4]], sign: "\\n"}
                - {id: 2, size: {width: 3}, names: ["d; e"], ports: [8, 9], weights: [[5]], sign: " "}
                """,
                "@Key int id(); int sizeWidth(); String[] names(); int[] ports(); int[][] weights(); String sign();");
        assertThat(table.rows("sizeWidth", "sign")).containsExactly("2 \n", "3  ");
        assertThat(table.call("TTable.names", 1)).isEqualTo(new String[] {"a, b", "c"});
        assertThat(table.call("TTable.names", 2)).isEqualTo(new String[] {"d; e"});
        assertThat(table.call("TTable.ports", 1)).isEqualTo(new int[] {7});
        assertThat(table.call("TTable.ports", 2)).isEqualTo(new int[] {8, 9});
        assertThat(table.call("TTable.weights", 1)).isEqualTo(new int[][] {{1, 2}, {3, -4}});
    }

    @Test
    void aFieldAndItsAttribute() {
        String xml = "<a><b><label IsFund='true'>NOTE 1</label></b><b><label>x (see note 2)</label></b></a>";
        assertThat(table(
                                "t.xml",
                                xml,
                                "@Key String label(); @Column(value = \"IsFund\", blank = Blank.VALUE) boolean fund();")
                        .rows("label", "fund"))
                .containsExactly("NOTE 1 true", "x (see note 2) false");
    }
}
