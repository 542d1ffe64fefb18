package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class VectorTest {
    @ParameterizedTest
    @CsvSource({"dpch, 147", "dpch-gap, 49", "sccpch, 54", "pccpch, 3", "blocks, 14"})
    void everyFormOfTheEncoderMatchesEveryVector(String channel, int count) throws IOException {
        List<String> vectors = VectorCheck.read("src/test/resources/vectors/" + channel + ".txt");
        assertThat(vectors).hasSize(count);
        for (String vector : vectors) {
            assertWithMessage(vector)
                    .that(VectorCheck.mismatches(channel, vector))
                    .isEmpty();
        }
    }

    @Test
    void aWrongBitIsNoticedInEveryForm() {
        assertThat(VectorCheck.mismatches("dpch", "0 1 1 - 0100 1101001100 1110001011"))
                .containsExactly("slot", "frame", "packed", "packed with DTX");
        assertThat(VectorCheck.mismatches("dpch-gap", "0 5 xxxxxx1111 xxxxxx0111"))
                .containsExactly("gap slot");
        assertThat(VectorCheck.mismatches("blocks", "E_AGCH -" + (" " + "0".repeat(60)).repeat(3)))
                .containsExactly("bytes", "packed");
    }
}
