package dev.spectable.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A comparison means something only if both sides do the same work. */
final class BaselineTest {
    @ParameterizedTest
    @EnumSource(DpchFormat.class)
    void encodersAgree(DpchFormat format) {
        Frame generated = new Frame(format.name().substring(1));
        Frame baseline = new Frame(format.name().substring(1));
        generated.generatedBytes();
        generated.generatedPacked();
        baseline.baselineBytes();
        baseline.baselinePacked();
        assertArrayEquals(
                new Object[] {generated.bytes1, generated.bytes2, generated.words1, generated.words2},
                new Object[] {baseline.bytes1, baseline.bytes2, baseline.words1, baseline.words2});
    }

    @Test
    void lookupsAgree() {
        PilotLookups pilots = new PilotLookups();
        pilots.prepare();
        assertThat(List.of(pilots.switched(), pilots.packed(), pilots.map()))
                .isEqualTo(Collections.nCopies(3, pilots.array()));
        SizeLookups sizes = new SizeLookups();
        sizes.prepare();
        assertThat(List.of(sizes.switched(), sizes.packed(), sizes.map()))
                .isEqualTo(Collections.nCopies(3, sizes.array()));
        ConstantKey constant = new ConstantKey();
        assertThat(List.of(constant.switched(), constant.packed(), new FirstLookup().parsed()))
                .isEqualTo(Collections.nCopies(3, constant.literal()));
    }
}
