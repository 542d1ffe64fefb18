package dev.spectable.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

final class RowChoiceTest extends CommandTest {
    private static final String SIZES = "Index,Size\n1,20\n2,30\n3,40\n4,50\n";

    @Test
    void showLeavesOutWhatTheBuildWould() throws IOException {
        String table = file("t.csv", SIZES);
        assertThat(run("show", table, "--where", "size > 20", "--skip", "3", "-f", "csv")
                        .succeeded())
                .isEqualTo("Index,Size\n2,30\n4,50\n");
        assertThat(run("show", table, "--skip", "3").succeeded()).contains("skipped: 3 40");
    }

    @Test
    void oneOfTwoRowsSideBySideMayBeSkipped() throws IOException {
        String table = file("t.csv", "Index,Size,Index,Size\n1,20,3,40\n2,30,4,50\n");
        assertThat(run("show", table, "--skip", "3", "-f", "csv").succeeded())
                .isEqualTo("Index,Size\n1,20\n2,30\n4,50\n");
    }

    @Test
    void aRowOfTheWrongShapeIsNoTroubleOnceItIsSkipped() throws IOException {
        String table = file("t.csv", SIZES.replace("3,40", "3,40,41"));
        run("new", table).refused();
        assertThat(run("new", table, "--skip", "3", "--where", "size != 20").succeeded())
                .contains("@SpecTable(value = \"t.csv\", where = \"size != 20\", skip = {\"3\"})");
        run("diff", table, file("u.csv", SIZES), "--skip", "3").succeeded();
    }

    @Test
    void mistakesGetTheBuildsMessages() throws IOException {
        String table = file("t.csv", SIZES);
        assertThat(run("show", table, "--skip", "9").refused()).contains("[skip]");
        assertThat(run("show", table, "--where", "sise > 1").refused()).contains("size");
        assertThat(run("list", table, "--skip", "1").refused()).contains("for one table");
    }
}
