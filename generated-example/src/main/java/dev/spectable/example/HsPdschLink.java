package dev.spectable.example;

import java.util.Arrays;

/**
 * An HS-PDSCH subframe to a fade. A receiver that estimates the channel uses one slot of the CPICH, whose symbols have
 * the energy of a data symbol. That is a weak pilot, chosen so that its cost shows.
 */
final class HsPdschLink implements Link {
    private static final int PILOT_BITS = 2 * Scheme.CPICH_SYMBOLS;

    private final Scheme scheme;
    private final Air air;
    private final HsPdschFormat format;
    private final byte[] data;
    private final byte[] antenna1;
    private final byte[] antenna2;
    private final float[] channel = new float[4];
    private final float[] symbols;
    private final float[] soft;

    HsPdschLink(Scheme scheme, int ebN0Db) {
        this.scheme = scheme;
        air = new Air(scheme, ebN0Db);
        format = Arrays.stream(HsPdschFormat.values())
                .filter(candidate ->
                        candidate.bitsPerSymbol() == scheme.constellation().bitsPerSymbol())
                .findFirst()
                .orElseThrow();
        data = new byte[format.dataBits()];
        antenna1 = new byte[format.bitsPerSubframe()];
        antenna2 = new byte[format.bitsPerSubframe()];
        symbols = new float[2 * format.symbolsPerSubframe()];
        soft = new float[format.dataBits()];
    }

    @Override
    public double trial(int slot) {
        air.fillWithBits(data);
        HsPdschEncoder.encodeSubframe(format, data, antenna1, antenna2);
        double weight = air.fadeByImportance();
        air.send(scheme.constellation(), antenna1, antenna2, symbols);
        if (scheme.estimates()) {
            float[] pilot = new float[PILOT_BITS];
            air.send(Constellation.QPSK, bits(CpichPilots.antenna1(slot)), bits(CpichPilots.antenna2(slot)), pilot);
            CpichDecoder.estimateChannel(slot, pilot, 0, channel);
        } else {
            air.reveal(channel);
        }
        HsPdschDecoder.decodeSubframe(format, symbols, channel, soft);
        int errors = 0;
        for (int i = 0; i < data.length; i++) {
            errors += (soft[i] > 0 ? 0 : 1) ^ data[i];
        }
        return weight * errors / data.length;
    }

    private static byte[] bits(int pattern) {
        byte[] bits = new byte[PILOT_BITS];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) ((pattern >>> (bits.length - 1 - i)) & 1);
        }
        return bits;
    }
}
