package dev.spectable.processor.sttd.model;

/**
 * A frame or subframe of a channel that is only blocks.
 *
 * @param unpairedBits the last of the data bits, which fill no block and go out unchanged on antenna 2
 * @param dtxBits the bits that follow the data, and are not sent
 */
public record BlockFormat(
        String channel,
        String name,
        int spreadingFactor,
        Modulation modulation,
        int slots,
        int dataBits,
        int unpairedBits,
        int dtxBits) {
    public int pairedBits() {
        return dataBits - unpairedBits;
    }

    public int bits() {
        return dataBits + dtxBits;
    }

    /** The symbols that carry the data. */
    public int symbols() {
        return dataBits / modulation.bits();
    }

    /** The longs that the packed data takes. */
    public int words() {
        return (dataBits + Long.SIZE - 1) / Long.SIZE;
    }
}
