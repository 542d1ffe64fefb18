package dev.spectable.example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MainTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int run(String... args) {
        PrintStream out = new PrintStream(printed, true, UTF_8);
        return Main.run(List.of(args), out, out);
    }

    @Test
    void printsBothAntennasFieldByField() {
        assertThat(run()).isEqualTo(0);
        assertThat(printed.toString(UTF_8)).containsMatch("Data1 +\\| TPC \\| TFCI \\| Data2 +\\| Pilot");
        assertThat(printed.toString(UTF_8))
                .containsMatch("slot 0 antenna 1 .*\\| 1111 1110\\R +antenna 2 .*\\| 1100 0010");
        assertThat(printed.toString(UTF_8)).contains("6 bits a symbol at code rate 438/1024, efficiency 2.5664");
        assertThat(printed.toString(UTF_8)).contains("TPMI 5: [0.7071+0.0000j; 0.0000-0.7071j]");
    }

    @Test
    void takesTheFormatAsAnArgument() {
        assertThat(run("0b")).isEqualTo(0);
        assertThat(printed.toString(UTF_8)).contains("format 0B: spreading factor 256, 20 bits");
    }

    @Test
    void listsTheFormatsForAnUnknownOne() {
        assertThat(run("17")).isEqualTo(2);
        assertThat(printed.toString(UTF_8)).contains("Formats: 0 0A 0B 1 1B 2");
    }

    @Test
    void plotsEachMeasuredPoint() throws Exception {
        String svg = BerPlot.svg(List.of(
                new BerPoint(Scheme.ONE_ANTENNA, 0, 0.1),
                new BerPoint(Scheme.HS_PDSCH.get(0), 0, 0.1),
                new BerPoint(Scheme.STTD_ESTIMATED, 0, 0)));
        var document = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        // Nine markers are the legend's; a rate of 0 has no place on a logarithmic axis.
        assertThat(document.getElementsByTagName("path").getLength()).isEqualTo(9 + 2);
    }
}
