package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run with {@code -Dspectable.updateGolden} to rewrite the files, then review the difference. */
final class GoldenTest extends BuildTest {
    private static final String DECLARATIONS = """
            interface T {
              @Sttd(channel = Channel.DPCH, formats = {"2", "13B"}) interface Dpch {}
              @SpecTable("t.csv") @Rule("rate > prev(rate)") interface Mcs { @Key int index(); int order(); @Column(absent = "reserved") double rate(); }
              @SpecTable(value = "t.csv", lookup = Lookup.PACKED) interface Packed extends Mcs {}
            }""";

    private Map<String, String> generate() {
        return build.file("t.csv", "Index,Order,Rate\n0,2,120\n1,4,682.5\n2,6,reserved\n")
                .compile(DECLARATIONS)
                .sources();
    }

    @Test
    void generatedSourcesEqualTheGoldenFiles() throws IOException {
        Map<String, String> sources = generate();
        assertThat(sources.keySet())
                .containsExactly(
                        "DpchFormat",
                        "DpchPilots",
                        "DpchEncoder",
                        "DpchDecoder",
                        "McsRow",
                        "McsTable",
                        "PackedRow",
                        "PackedTable");
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path golden = Path.of("src/test/resources/golden", source.getKey() + ".java");
            if (Boolean.getBoolean("spectable.updateGolden")) {
                Files.writeString(golden, source.getValue());
            }
            assertThat(source.getValue()).isEqualTo(Files.readString(golden));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG", "de-DE"})
    void theLocaleChangesNothing(String language) {
        Map<String, String> expected = generate();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(generate()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
