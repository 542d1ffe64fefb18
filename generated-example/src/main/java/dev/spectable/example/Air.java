package dev.spectable.example;

import java.util.SplittableRandom;

/** What lies between the generated encoder and decoder: modulation, Rayleigh fading and noise, all seeded. */
final class Air {
    private static final double LEAST_GAIN = 1e-4;
    private static final double GAIN_RANGE = Math.log(8 / LEAST_GAIN);

    private final Scheme scheme;
    private final double noisePerAxis;
    private final SplittableRandom random;
    private final float[] paths = new float[4];

    Air(Scheme scheme, int ebN0Db) {
        this.scheme = scheme;
        this.noisePerAxis = Math.sqrt(scheme.constellation().noise(ebN0Db) / 2);
        this.random = new SplittableRandom(scheme.label().hashCode() * 100L + ebN0Db);
    }

    void fillWithBits(byte[] data) {
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (random.nextInt() & 1);
        }
    }

    /** Draws new paths. They share a mean power of 1, half of each in its real part and half in its imaginary part. */
    void fade() {
        int parts = 2 * scheme.antennas();
        for (int i = 0; i < parts; i++) {
            paths[i] = (float) (random.nextGaussian() / Math.sqrt(parts));
        }
    }

    /**
     * Draws two paths whose total gain is uniform in decibels, and returns the weight that makes it Rayleigh fading
     * again. The rare deep fades, which make nearly all errors, then show in a few thousand trials.
     */
    double fadeByImportance() {
        fade();
        double drawn = 0;
        for (float part : paths) {
            drawn += part * part;
        }
        double gain = LEAST_GAIN * Math.exp(GAIN_RANGE * random.nextDouble());
        for (int i = 0; i < paths.length; i++) {
            paths[i] *= (float) Math.sqrt(gain / drawn);
        }
        double rayleighDensity = 4 * gain * Math.exp(-2 * gain);
        return rayleighDensity * gain * GAIN_RANGE;
    }

    /** Gives a receiver the true channel. */
    void reveal(float[] channel) {
        System.arraycopy(paths, 0, channel, 0, paths.length);
    }

    void send(Constellation constellation, byte[] antenna1, byte[] antenna2, float[] symbols) {
        for (int at = 0; at < symbols.length; at += 2) {
            int bit = at / 2 * constellation.bitsPerSymbol();
            double i1 = constellation.level(antenna1, bit);
            double q1 = constellation.level(antenna1, bit + 1);
            double i2 = constellation.level(antenna2, bit);
            double q2 = constellation.level(antenna2, bit + 1);
            symbols[at] = withNoise(paths[0] * i1 - paths[1] * q1 + paths[2] * i2 - paths[3] * q2);
            symbols[at + 1] = withNoise(paths[0] * q1 + paths[1] * i1 + paths[2] * q2 + paths[3] * i2);
        }
    }

    private float withNoise(double value) {
        return (float) (value + noisePerAxis * random.nextGaussian());
    }
}
