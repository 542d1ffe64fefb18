package dev.spectable.example;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LinkTest {
    private static final int SLOTS = 60_000;

    @ParameterizedTest
    @ValueSource(ints = {0, 6, 10, 14})
    void aKnownChannelIsWithinSamplingErrorOfTheory(int db) {
        Link.Measurement one = Link.measure(Scheme.ONE_ANTENNA, db, SLOTS);
        Link.Measurement sttd = Link.measure(Scheme.STTD_KNOWN, db, SLOTS);
        assertThat(one.rate()).isWithin(3 * one.standardError()).of(Theory.oneAntenna(db));
        assertThat(sttd.rate()).isWithin(3 * sttd.standardError()).of(Theory.sttd(db));
        assertThat(sttd.standardError()).isLessThan(sttd.rate() / 20);
    }

    @Test
    void theoryGainsAboutTenDecibelsAtOneErrorInAThousand() {
        assertThat(Theory.oneAntenna(24)).isWithin(5e-5).of(1e-3);
        assertThat(Theory.sttd(14.1)).isWithin(5e-5).of(1e-3);
    }

    @Test
    void pilotEstimatesCostLessThanTwoDecibels() {
        // Four pilot symbols for two paths add half as much noise again: 1.8 dB.
        double rate = Link.measure(Scheme.STTD_ESTIMATED, 12, SLOTS).rate();
        assertThat(rate).isGreaterThan(Theory.sttd(11));
        assertThat(rate).isLessThan(Theory.sttd(10));
    }
}
