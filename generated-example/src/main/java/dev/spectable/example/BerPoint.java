package dev.spectable.example;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** The simulated error rates at one Eb/N0. */
record BerPoint(int ebN0Db, Map<Scheme, Link.Measurement> measured) {
    double rate(Scheme scheme) {
        return requireNonNull(measured.get(scheme)).rate();
    }
}
