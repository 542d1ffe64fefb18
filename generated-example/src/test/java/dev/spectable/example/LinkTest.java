package dev.spectable.example;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LinkTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 6, 12})
    void theDpchIsWithinSamplingErrorOfTheory(int db) {
        for (Scheme scheme : Scheme.DPCH) {
            assertOnTheory(scheme, db, new DpchLink(scheme, db).measure(40_000));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 20})
    void theHsPdschIsWithinSamplingErrorOfTheory(int db) {
        for (Scheme scheme : Scheme.HS_PDSCH) {
            assertOnTheory(scheme, db, new HsPdschLink(scheme, db).measure(2_500));
        }
    }

    private static void assertOnTheory(Scheme scheme, int db, Link.Measurement measured) {
        assertWithMessage(scheme.label())
                .that(measured.rate())
                .isWithin(3 * measured.standardError())
                .of(Theory.bitErrorRate(scheme, db));
        assertWithMessage(scheme.label()).that(measured.standardError()).isLessThan(measured.rate() / 20);
    }

    @Test
    void theoryGainsAboutTenDecibelsAtOneErrorInAThousand() {
        assertThat(Theory.bitErrorRate(Scheme.ONE_ANTENNA, 24)).isWithin(5e-5).of(1e-3);
        assertThat(Theory.bitErrorRate(Scheme.STTD_KNOWN, 14.1)).isWithin(5e-5).of(1e-3);
    }

    @Test
    void theoryGivesTheTextbookRateOfGrayCoded16Qam() {
        // (3 P(1) + 2 P(3) - P(5)) / 4, where P(k) is QPSK's rate at 0.4 k^2 times the energy.
        DoubleUnaryOperator qpsk = k -> Theory.bitErrorRate(Scheme.STTD_KNOWN, 10 + 10 * Math.log10(0.4 * k * k));
        assertThat(Theory.bitErrorRate(new Scheme("16QAM", Constellation.QAM16, 2, 0), 10))
                .isWithin(1e-12)
                .of((3 * qpsk.applyAsDouble(1) + 2 * qpsk.applyAsDouble(3) - qpsk.applyAsDouble(5)) / 4);
    }

    @Test
    void fourPilotSymbolsForTwoPathsAddHalfAsMuchNoiseAgain() {
        assertThat(Theory.bitErrorRate(Scheme.STTD_ESTIMATED, 30 + 10 * Math.log10(1.5))
                        / Theory.bitErrorRate(Scheme.STTD_KNOWN, 30))
                .isWithin(0.01)
                .of(1);
    }
}
