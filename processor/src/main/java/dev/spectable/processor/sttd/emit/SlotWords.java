package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Signatures.plus;

import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * A layout's 64-bit words as expressions, with every offset and mask a literal. They use the variables {@code from} (the
 * slot's first data bit), {@code tpcField}, {@code tfciField}, {@code pilot1} and {@code pilot2}.
 */
final class SlotWords {
    private final SlotLayout layout;
    private final String from;

    /** {@code from} is empty where the data starts at bit 0. */
    SlotWords(SlotLayout layout, String from) {
        this.layout = layout;
        this.from = from;
    }

    /** The index in the slot's data of the first data bit at or after the start of this word. */
    int firstDataBit(int word) {
        int start = word * Long.SIZE;
        return Math.min(start, layout.data1())
                + Math.max(0, Math.min(start, layout.pilotOffset()) - layout.data2Offset());
    }

    boolean isAllData(int word) {
        return dataBits(word) == Long.SIZE;
    }

    /** The word's data, both parts of it, at the top of a long. */
    String window(int word) {
        return "window(data, " + plus(from, firstDataBit(word)) + ", " + dataBits(word) + ")";
    }

    /** Whether the control fields cut the word's data in two, so that it is worth a variable. */
    boolean splitsData(int word) {
        return mask(word, 0, layout.data1()) != 0 && mask(word, layout.data2Offset(), layout.pilotOffset()) != 0;
    }

    /** The terms whose union is antenna 1's word, given an expression for its window. */
    List<String> antenna1(int word, String window) {
        if (isAllData(word)) {
            return List.of(window);
        }
        List<String> terms = new ArrayList<>();
        addMasked(terms, window, mask(word, 0, layout.data1()));
        addMasked(terms, "tpcField", mask(word, layout.data1(), layout.tfciOffset()));
        addField(terms, "tfciField", word, layout.tfciOffset(), layout.tfci());
        long data2 = mask(word, layout.data2Offset(), layout.pilotOffset());
        int gap = Long.numberOfLeadingZeros(data2) - Long.bitCount(mask(word, 0, layout.data1()));
        addMasked(terms, gap == 0 ? window : window + " >>> " + gap, data2);
        addField(terms, pilot(1), word, layout.pilotOffset(), layout.pilot().bits());
        return terms;
    }

    /** The terms whose union is antenna 2's word, given a variable that holds antenna 1's. */
    List<String> antenna2(int word, String antenna1) {
        long firstHalves = 0;
        long secondHalves = 0;
        long inverted = 0;
        for (int block = layout.plainHead();
                block < layout.pilotOffset() - layout.plainTail();
                block += SlotLayout.BLOCK_BITS) {
            // The block that is shared with the pilot takes its first half from the table.
            if (block < layout.blocksEnd()) {
                firstHalves |= mask(word, block, block + 2);
                inverted |= mask(word, block, block + 1);
            }
            secondHalves |= mask(word, block + 2, block + 4);
            inverted |= mask(word, block + 3, block + 4);
        }
        List<String> terms = new ArrayList<>();
        if (secondHalves != 0) {
            terms.add("((" + antenna1 + " & " + Literals.hex(firstHalves >>> 2) + ") << 2 | " + antenna1 + " >>> 2 & "
                    + Literals.hex(secondHalves) + ")\n^ " + Literals.hex(inverted));
        }
        addMasked(
                terms,
                antenna1,
                mask(word, 0, layout.plainHead())
                        | mask(word, layout.blocksEnd(), layout.blocksEnd() + layout.plainTail()));
        addField(
                terms,
                pilot(2),
                word,
                layout.antenna2PilotOffset(),
                layout.pilot().bits());
        return terms;
    }

    /** The terms of antenna 2's last word, given that word with blocks encoded all the way to its end. */
    List<String> mendedLastWord(String encoded) {
        int word = layout.words() - 1;
        List<String> terms = new ArrayList<>();
        addMasked(terms, encoded, mask(word, 0, layout.blocksEnd()));
        addField(terms, pilot(2), word, layout.pilotOffset(), layout.pilot().bits());
        return terms;
    }

    private int dataBits(int word) {
        return firstDataBit(word + 1) - firstDataBit(word);
    }

    private String pilot(int antenna) {
        return layout.pilot().bits() == Integer.SIZE
                ? "(pilot" + antenna + " & 0xFFFF_FFFFL)"
                : "(long) pilot" + antenna;
    }

    private static void addMasked(List<String> terms, String value, long mask) {
        if (mask != 0) {
            terms.add(value + " & " + Literals.hex(mask));
        }
    }

    /** A value that has no bits beyond its width needs no mask: what belongs to another word is shifted out. */
    private static void addField(List<String> terms, String value, int word, int offset, int width) {
        int shift = (word + 1) * Long.SIZE - (offset + width);
        if (mask(word, offset, offset + width) != 0) {
            terms.add(shift == 0 ? value : value + (shift > 0 ? " << " + shift : " >>> " + -shift));
        }
    }

    /** The slot's bits from {@code start} up to {@code end} that lie in this word. */
    private static long mask(int word, int start, int end) {
        int first = Math.max(0, start - word * Long.SIZE);
        int count = Math.min(Long.SIZE, end - word * Long.SIZE) - first;
        return count <= 0 ? 0 : -1L << (Long.SIZE - count) >>> first;
    }
}
