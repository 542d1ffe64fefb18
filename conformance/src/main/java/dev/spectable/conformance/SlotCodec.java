package dev.spectable.conformance;

/** One slot format of either slotted channel, so that each check is written once. */
abstract class SlotCodec {
    static final int SLOTS = 15;

    final String name;
    final int dataBits;
    final int tfciBits;
    final int pilotBits;
    final int bits;
    final int words;

    private SlotCodec(String name, int dataBits, int tfciBits, int pilotBits, int bits) {
        this.name = name;
        this.dataBits = dataBits;
        this.tfciBits = tfciBits;
        this.pilotBits = pilotBits;
        this.bits = bits;
        this.words = (bits + 63) / 64;
    }

    abstract void encodeSlot(
            int slot, byte[] data, int dataOffset, int tpc, int tfci, byte[] one, byte[] two, int offset);

    abstract void encodeFrame(byte[] data, int tpc, int[] tfci, byte[] one, byte[] two);

    abstract void encodeFrame(long[] data, int tpc, int[] tfci, long[] one, long[] two);

    /** {@code out} is antenna 1, its mask, antenna 2 and its mask. */
    abstract void encodeFrame(long[] data, long[] dtx, int tpc, int[] tfci, long[][] out);

    abstract void estimateChannel(int slot, float[] symbols, int offset, float[] channel);

    abstract void decodeSlot(float[] symbols, int offset, float[] channel, float[] soft, int softOffset);

    @Override
    public String toString() {
        return name;
    }

    static SlotCodec of(DpchFormat format) {
        return new SlotCodec(
                "DPCH " + format, format.dataBits(), format.tfciBits(), format.pilotBits(), format.bitsPerSlot()) {
            @Override
            void encodeSlot(
                    int slot, byte[] data, int dataOffset, int tpc, int tfci, byte[] one, byte[] two, int offset) {
                DpchEncoder.encodeSlot(format, slot, data, dataOffset, tpc, tfci, one, two, offset);
            }

            @Override
            void encodeFrame(byte[] data, int tpc, int[] tfci, byte[] one, byte[] two) {
                DpchEncoder.encodeFrame(format, data, tpc, tfci, one, two);
            }

            @Override
            void encodeFrame(long[] data, int tpc, int[] tfci, long[] one, long[] two) {
                DpchEncoder.encodeFrame(format, data, tpc, tfci, one, two);
            }

            @Override
            void encodeFrame(long[] data, long[] dtx, int tpc, int[] tfci, long[][] out) {
                DpchEncoder.encodeFrame(format, data, dtx, tpc, tfci, out[0], out[1], out[2], out[3]);
            }

            @Override
            void estimateChannel(int slot, float[] symbols, int offset, float[] channel) {
                DpchDecoder.estimateChannel(format, slot, symbols, offset, channel);
            }

            @Override
            void decodeSlot(float[] symbols, int offset, float[] channel, float[] soft, int softOffset) {
                DpchDecoder.decodeSlot(format, symbols, offset, channel, soft, softOffset);
            }
        };
    }

    static SlotCodec of(SccpchFormat format) {
        return new SlotCodec(
                "S-CCPCH " + format, format.dataBits(), format.tfciBits(), format.pilotBits(), format.bitsPerSlot()) {
            @Override
            void encodeSlot(
                    int slot, byte[] data, int dataOffset, int tpc, int tfci, byte[] one, byte[] two, int offset) {
                SccpchEncoder.encodeSlot(format, slot, data, dataOffset, tfci, one, two, offset);
            }

            @Override
            void encodeFrame(byte[] data, int tpc, int[] tfci, byte[] one, byte[] two) {
                SccpchEncoder.encodeFrame(format, data, tfci, one, two);
            }

            @Override
            void encodeFrame(long[] data, int tpc, int[] tfci, long[] one, long[] two) {
                SccpchEncoder.encodeFrame(format, data, tfci, one, two);
            }

            @Override
            void encodeFrame(long[] data, long[] dtx, int tpc, int[] tfci, long[][] out) {
                SccpchEncoder.encodeFrame(format, data, dtx, tfci, out[0], out[1], out[2], out[3]);
            }

            @Override
            void estimateChannel(int slot, float[] symbols, int offset, float[] channel) {
                SccpchDecoder.estimateChannel(format, slot, symbols, offset, channel);
            }

            @Override
            void decodeSlot(float[] symbols, int offset, float[] channel, float[] soft, int softOffset) {
                SccpchDecoder.decodeSlot(format, symbols, offset, channel, soft, softOffset);
            }
        };
    }
}
