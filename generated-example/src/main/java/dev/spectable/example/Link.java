package dev.spectable.example;

import java.util.Random;

/** The generated encoder, Rayleigh fading that changes with each slot, noise, and the generated decoder. */
final class Link {
    /** A bit error rate. Its standard error comes from the spread between slots, since a slot's bits fade together. */
    record Measurement(double rate, double standardError) {}

    static final DpchFormat FORMAT = DpchFormat.F11;

    private final Scheme scheme;
    private final double noise;
    private final Random random;
    private final byte[] data = new byte[FORMAT.dataBits()];
    private final byte[] antenna1 = new byte[FORMAT.bitsPerSlot()];
    private final byte[] antenna2 = new byte[FORMAT.bitsPerSlot()];
    private final float[] channel = new float[4];
    private final float[] symbols = new float[FORMAT.bitsPerSlot()];
    private final float[] soft = new float[FORMAT.pilotOffset()];

    private Link(Scheme scheme, int ebN0Db) {
        this.scheme = scheme;
        // A bit arrives with energy 1 on average, and the noise has variance N0 / 2 in each of I and Q.
        this.noise = Math.sqrt(0.5 / Theory.ratio(ebN0Db));
        this.random = new Random(scheme.label().hashCode() * 100L + ebN0Db);
    }

    static Measurement measure(Scheme scheme, int ebN0Db, int slots) {
        Link link = new Link(scheme, ebN0Db);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < slots; i++) {
            double rate = (double) link.errorsIn(i % FramePrinter.SLOTS) / FORMAT.dataBits();
            sum += rate;
            squares += rate * rate;
        }
        double mean = sum / slots;
        return new Measurement(mean, Math.sqrt((squares / slots - mean * mean) / slots));
    }

    private int errorsIn(int slot) {
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) random.nextInt(2);
        }
        DpchEncoder.encodeSlot(FORMAT, slot, data, 0, 0, 0, antenna1, antenna2, 0);
        fade();
        if (scheme == Scheme.STTD_ESTIMATED) {
            DpchDecoder.estimateChannel(FORMAT, slot, symbols, 0, channel);
        }
        DpchDecoder.decodeSlot(FORMAT, symbols, 0, channel, soft, 0);
        int errors = 0;
        for (int i = 0; i < data.length; i++) {
            int bit = i < FORMAT.data1Bits() ? i : i - FORMAT.data1Bits() + FORMAT.data2Offset();
            errors += (soft[bit] > 0 ? 0 : 1) ^ data[i];
        }
        return errors;
    }

    private void fade() {
        // The paths share a total power of 1, half of each in its real part and half in its imaginary part.
        int parts = scheme == Scheme.ONE_ANTENNA ? 2 : 4;
        for (int i = 0; i < parts; i++) {
            channel[i] = (float) (random.nextGaussian() / Math.sqrt(parts));
        }
        for (int i = 0; i < symbols.length; i += 2) {
            float re = channel[0] * level(antenna1[i])
                    - channel[1] * level(antenna1[i + 1])
                    + channel[2] * level(antenna2[i])
                    - channel[3] * level(antenna2[i + 1]);
            float im = channel[0] * level(antenna1[i + 1])
                    + channel[1] * level(antenna1[i])
                    + channel[2] * level(antenna2[i + 1])
                    + channel[3] * level(antenna2[i]);
            symbols[i] = re + (float) (noise * random.nextGaussian());
            symbols[i + 1] = im + (float) (noise * random.nextGaussian());
        }
    }

    private static int level(byte bit) {
        return 1 - 2 * bit;
    }
}
