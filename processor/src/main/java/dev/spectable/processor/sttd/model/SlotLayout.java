package dev.spectable.processor.sttd.model;

/**
 * Where the fields of a slot lie, and which bits STTD pairs up. Every slot is
 * {@code Data1 | TPC | TFCI | Data2 | Pilot}, with some fields empty.
 *
 * @param plainHead the bits at the start that go out unchanged on antenna 2
 */
public record SlotLayout(int data1, int tpc, int tfci, int data2, PilotPattern pilot, int plainHead) {
    public static final int BLOCK_BITS = 4;
    public static final int SLOTS_PER_FRAME = 15;

    public int dataBits() {
        return data1 + data2;
    }

    public int tfciOffset() {
        return data1 + tpc;
    }

    public int data2Offset() {
        return tfciOffset() + tfci;
    }

    public int pilotOffset() {
        return data2Offset() + data2;
    }

    public int bits() {
        return pilotOffset() + pilot.bits();
    }

    public int words() {
        return (bits() + Long.SIZE - 1) / Long.SIZE;
    }

    /** A pilot of one symbol shares a block with the last two data bits, and on antenna 2 comes before them. */
    public boolean pilotSharesBlock() {
        return pilot.bits() == 2;
    }

    /** The end of the blocks that hold no pilot bits. */
    public int blocksEnd() {
        return pilotOffset() - (pilotOffset() - plainHead) % BLOCK_BITS;
    }

    public int antenna2PilotOffset() {
        return pilotSharesBlock() ? blocksEnd() : pilotOffset();
    }
}
