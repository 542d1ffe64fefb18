package dev.spectable.conformance;

/** One format of a channel that is only blocks, with the sizes of TS 25.211, so that each check is written once. */
enum BlockCodec {
    PCCPCH(270, 270, 2),
    PICH(288, 300, 2),
    MICH(288, 300, 2),
    HS_SCCH(120, 120, 2),
    E_AGCH(60, 60, 2),
    HS_PDSCH_0(960, 960, 2),
    HS_PDSCH_1(1920, 1920, 4),
    HS_PDSCH_2(2880, 2880, 6);

    final int dataBits;
    final int bits;
    final int bitsPerSymbol;
    final int words;

    BlockCodec(int dataBits, int bits, int bitsPerSymbol) {
        this.dataBits = dataBits;
        this.bits = bits;
        this.bitsPerSymbol = bitsPerSymbol;
        this.words = (dataBits + 63) / 64;
    }

    void encode(byte[] data, byte[] one, byte[] two) {
        switch (this) {
            case PCCPCH:
                PccpchEncoder.encodeFrame(data, one, two);
                break;
            case PICH:
                PichEncoder.encodeFrame(data, one, two);
                break;
            case MICH:
                MichEncoder.encodeFrame(data, one, two);
                break;
            case HS_SCCH:
                HsScchEncoder.encodeSubframe(data, one, two);
                break;
            case E_AGCH:
                EAgchEncoder.encodeSubframe(data, one, two);
                break;
            default:
                HsPdschEncoder.encodeSubframe(hsPdschFormat(), data, one, two);
        }
    }

    void encode(long[] data, long[] one, long[] two) {
        switch (this) {
            case PCCPCH:
                PccpchEncoder.encodeFrame(data, one, two);
                break;
            case PICH:
                PichEncoder.encodeFrame(data, one, two);
                break;
            case MICH:
                MichEncoder.encodeFrame(data, one, two);
                break;
            case HS_SCCH:
                HsScchEncoder.encodeSubframe(data, one, two);
                break;
            case E_AGCH:
                EAgchEncoder.encodeSubframe(data, one, two);
                break;
            default:
                HsPdschEncoder.encodeSubframe(hsPdschFormat(), data, one, two);
        }
    }

    void decode(float[] symbols, int offset, float[] channel, float[] soft, int softOffset) {
        switch (this) {
            case PCCPCH:
                PccpchDecoder.decodeFrame(symbols, offset, channel, soft, softOffset);
                break;
            case PICH:
                PichDecoder.decodeFrame(symbols, offset, channel, soft, softOffset);
                break;
            case MICH:
                MichDecoder.decodeFrame(symbols, offset, channel, soft, softOffset);
                break;
            case HS_SCCH:
                HsScchDecoder.decodeSubframe(symbols, offset, channel, soft, softOffset);
                break;
            case E_AGCH:
                EAgchDecoder.decodeSubframe(symbols, offset, channel, soft, softOffset);
                break;
            default:
                HsPdschDecoder.decodeSubframe(hsPdschFormat(), symbols, offset, channel, soft, softOffset);
        }
    }

    boolean takesDtx() {
        return bitsPerSymbol == 2;
    }

    private HsPdschFormat hsPdschFormat() {
        return this == HS_PDSCH_0 ? HsPdschFormat.F0 : this == HS_PDSCH_1 ? HsPdschFormat.F1 : HsPdschFormat.F2;
    }
}
