package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The packed frame of a layout whose slots take many words. Antenna 1 is written slot by slot, and one loop that the
 * JIT vectorises then makes antenna 2 of it. A slot is a method of its own, since inside a loop it runs a third slower.
 */
record LongSlots(SlotLayout layout, String name, CodecClass codec, PilotLiterals pilots) {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final int HALF_WORD = Long.SIZE / 2;
    private static final String PARAMETERS = "int slot, long[] data, int tpc, int[] tfci, long[] antenna1";
    private static final String ARGUMENTS = "slot, data, tpc, tfci, antenna1";

    /** Where slots start in at most two places of a word, each place gets a method whose shifts are constant. */
    void addMethods(MethodSpec.Builder frame) {
        int step = layout.dataBits() % Long.SIZE;
        List<MethodSpec.Builder> slots = step == HALF_WORD
                ? List.of(
                        slot("evenSlot", "on a word", new DataCursor.Aligned(0)),
                        slot("oddSlot", "in the middle of a word", new DataCursor.Aligned(HALF_WORD)))
                : List.of(
                        step == 0
                                ? slot("slot", "on a word", new DataCursor.Aligned(0))
                                : slot("slot", "anywhere in a word", new DataCursor.Anywhere(codec)));
        for (int first = 0; first < slots.size(); first++) {
            frame.beginControlFlow(
                            "for (int slot = $L; slot < $L; $L)",
                            first,
                            SLOTS,
                            slots.size() == 1 ? "slot++" : "slot += 2")
                    .addStatement(codec.call(slots.get(first).build().name(), ARGUMENTS))
                    .endControlFlow();
        }
        frame.addStatement("$L(antenna1, antenna2, $L)", encodeWords(), SLOTS * layout.words());
        if (layout.blocksEnd() < layout.words() * Long.SIZE) {
            frame.addComment("Each slot's blocks end in its last word, and antenna 2 has its own pilot.")
                    .beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                    .addStatement("int last = slot * $L + $L", layout.words(), layout.words() - 1)
                    .addCode(pilots.declare(layout, 2))
                    .addStatement("antenna2[last] = $L", new SlotWords(layout).mendedLastWord("antenna2[last]"))
                    .endControlFlow();
        }
        codec.type().addPrivate(frame);
        slots.forEach(codec.type()::addPrivate);
    }

    private MethodSpec.Builder slot(String kind, String start, DataCursor cursor) {
        SlotWords words = new SlotWords(layout);
        CodeBlock.Builder code =
                cursor.declare(layout).toBuilder().add(words.variables()).add(pilots.declare(layout, 1));
        for (int word = 0; word < layout.words(); ) {
            int run = (int) IntStream.range(word, layout.words())
                    .takeWhile(next -> words.dataBits(next) == Long.SIZE)
                    .count();
            if (run > 1) {
                code.add(cursor.run(words.firstDataBit(word), word, run));
            } else {
                String value = words.withPilot("\n| ", words.fields(word, cursor, code), word, 1);
                code.addStatement("antenna1[$L] = $L", plus("at", word), value);
            }
            word += Math.max(1, run);
        }
        return codec.declare(kind + name, PARAMETERS)
                .addJavadoc("Writes antenna 1's words of a slot whose data starts $L.\n", start)
                .addCode(code.build());
    }

    private String encodeWords() {
        return codec.helper(
                "encodeWords",
                "long[] antenna1, long[] antenna2, int words",
                method -> method.beginControlFlow("for (int i = 0; i < words; i++)")
                        .addStatement("antenna2[i] = swapHalves(antenna1[i]) ^ $L", Literals.hex(SlotWords.INVERTED))
                        .endControlFlow());
    }
}
