package dev.spectable.example;

/** A DPCH slot to a fade. A receiver that estimates the channel uses the slot's own pilots. */
final class DpchLink implements Link {
    static final DpchFormat FORMAT = DpchFormat.F11;

    private final Scheme scheme;
    private final Air air;
    private final byte[] data = new byte[FORMAT.dataBits()];
    private final byte[] antenna1 = new byte[FORMAT.bitsPerSlot()];
    private final byte[] antenna2 = new byte[FORMAT.bitsPerSlot()];
    private final float[] channel = new float[4];
    private final float[] symbols = new float[FORMAT.bitsPerSlot()];
    private final float[] soft = new float[FORMAT.pilotOffset()];

    DpchLink(Scheme scheme, int ebN0Db) {
        this.scheme = scheme;
        this.air = new Air(scheme, ebN0Db);
    }

    @Override
    public double trial(int slot) {
        air.fillWithBits(data);
        DpchEncoder.encodeSlot(FORMAT, slot, data, 0, 0, 0, antenna1, antenna2, 0);
        air.fade();
        air.send(Constellation.QPSK, antenna1, antenna2, symbols);
        if (scheme.estimates()) {
            DpchDecoder.estimateChannel(FORMAT, slot, symbols, 0, channel);
        } else {
            air.reveal(channel);
        }
        DpchDecoder.decodeSlot(FORMAT, symbols, 0, channel, soft, 0);
        int errors = 0;
        for (int i = 0; i < data.length; i++) {
            int bit = i < FORMAT.data1Bits() ? i : i - FORMAT.data1Bits() + FORMAT.data2Offset();
            errors += (soft[bit] > 0 ? 0 : 1) ^ data[i];
        }
        return (double) errors / data.length;
    }
}
