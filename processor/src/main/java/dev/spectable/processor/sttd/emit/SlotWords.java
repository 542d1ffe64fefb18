package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.mask;
import static dev.spectable.processor.sttd.emit.Terms.masked;
import static dev.spectable.processor.sttd.emit.Terms.shifted;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A layout's 64-bit words as expressions, with every offset and mask a literal. They use the variables
 * {@code tpcField}, {@code tfciField}, {@code pilot1} and {@code pilot2}.
 */
record SlotWords(SlotLayout layout) {
    /** The bits that antenna 2 inverts in a word of blocks: the first and last of each. */
    static final long INVERTED = 0x9999_9999_9999_9999L;

    /** Declares the control fields' variables, and {@code at}, the slot's first word. */
    CodeBlock variables() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (layout.words() > 1) {
            code.addStatement("int at = slot * $L", layout.words());
        }
        if (layout.tpc() > 0) {
            code.add("long tpcField = ((long) tpc << (63 - slot)) >> 63; // the slot's command in every bit\n");
        }
        if (layout.tfci() > 0) {
            code.addStatement("long tfciField = tfci[slot] & $L", Literals.binary(-1, layout.tfci()));
        }
        return code.build();
    }

    /** The index in the slot's data of the first data bit at or after the start of this word. */
    int firstDataBit(int word) {
        int start = word * Long.SIZE;
        return Math.min(start, layout.data1())
                + Math.max(0, Math.min(start, layout.pilotOffset()) - layout.data2Offset());
    }

    int dataBits(int word) {
        return firstDataBit(word + 1) - firstDataBit(word);
    }

    /**
     * The terms whose union is antenna 1's word without its pilot. Where the control fields cut the word's data in two,
     * that is first put in a variable.
     */
    List<String> fields(int word, DataCursor cursor, CodeBlock.Builder code) {
        String window = dataBits(word) == 0 ? "" : cursor.window(firstDataBit(word), dataBits(word), code);
        if (dataBits(word) == Long.SIZE) {
            return List.of(window);
        }
        long data1 = mask(word, 0, layout.data1());
        long data2 = mask(word, layout.data2Offset(), layout.pilotOffset());
        String data = window;
        if (data1 != 0 && data2 != 0) {
            data = "bits";
            code.addStatement("long $L = $L", data, window);
        }
        List<String> terms = new ArrayList<>();
        addMasked(terms, data, data1);
        addMasked(terms, "tpcField", mask(word, layout.data1(), layout.tfciOffset()));
        terms.addAll(field("tfciField", word, layout.tfciOffset(), layout.tfci()));
        int distance = Long.numberOfLeadingZeros(data2) - Long.bitCount(data1);
        boolean shiftClearsTheRest = data1 == 0 && (data2 & 1) != 0;
        addMasked(terms, shifted(data, -distance), shiftClearsTheRest ? -1 : data2);
        return terms;
    }

    /** The union of the terms and what the word holds of an antenna's pilot. */
    String withPilot(String operator, List<String> terms, int word, int antenna) {
        int bits = layout.pilot().bits();
        String pilot = bits == Integer.SIZE ? "pilot" + antenna + " & 0xFFFF_FFFFL" : "(long) pilot" + antenna;
        int offset = antenna == 1 ? layout.pilotOffset() : layout.antenna2PilotOffset();
        return Terms.join(
                operator,
                Stream.concat(terms.stream(), field(pilot, word, offset, bits).stream())
                        .toList());
    }

    /** Antenna 2's word, given a variable that holds antenna 1's without its pilot. */
    String antenna2(int word, String fields) {
        int head = layout.plainHead();
        // The block that is shared with the pilot takes its first half from the table.
        long encoded = mask(word, head, layout.blocksEnd())
                | (layout.pilotSharesBlock() ? mask(word, layout.pilotOffset(), layout.bits()) : 0);
        String swapped = shifted("swapHalves(" + shifted(fields, head) + ")", -head);
        if (head > 0) {
            swapped = Terms.join(" | ", List.of(masked(fields, mask(word, 0, head)), swapped));
        }
        String constant = withPilot(" | ", List.of(Literals.hex((INVERTED >>> head) & encoded)), word, 2);
        return Terms.join(head > 0 ? "\n^ " : " ^ ", List.of(swapped, constant));
    }

    /** Antenna 2's last word, given that word with blocks encoded all the way to its end. */
    String mendedLastWord(String encoded) {
        int word = layout.words() - 1;
        List<String> terms = new ArrayList<>();
        addMasked(terms, encoded, mask(word, 0, layout.blocksEnd()));
        return withPilot(" | ", terms, word, 2);
    }

    private static void addMasked(List<String> terms, String value, long mask) {
        if (mask != 0) {
            terms.add(masked(value, mask));
        }
    }

    /** A value that has no bits beyond its width needs no mask: what belongs to another word is shifted out. */
    private static List<String> field(String value, int word, int offset, int width) {
        return mask(word, offset, offset + width) == 0
                ? List.of()
                : List.of(shifted(value, (word + 1) * Long.SIZE - (offset + width)));
    }
}
