package dev.spectable.example;

/** Bit error rates of coherent QPSK in Rayleigh fading. */
final class Theory {
    private Theory() {}

    static double oneAntenna(double ebN0Db) {
        return branch(ratio(ebN0Db));
    }

    /** Two branches, each with half of the energy. */
    static double sttd(double ebN0Db) {
        double p = branch(ratio(ebN0Db) / 2);
        return p * p * (3 - 2 * p);
    }

    static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    private static double branch(double g) {
        return (1 - Math.sqrt(g / (1 + g))) / 2;
    }
}
