package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotPattern;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The packed path, in two shapes. A short slot is one small method that makes both antennas' words, called 15 times with
 * literals so that the JIT folds every shift and pilot. A long slot is written for antenna 1 alone, and one loop that the
 * JIT vectorises then encodes the whole frame.
 */
final class PackedEncoder {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final int MAX_SHORT_WORDS = 3;
    private static final int HALF_WORD = Long.SIZE / 2;
    private static final String PARAMETERS = "long[] data, int tpc, int[] tfci, long[] antenna1, long[] antenna2";
    private static final String ARGUMENTS = "data, tpc, tfci, antenna1, antenna2";

    private final ChannelModel model;
    private final CodecClass codec;
    private final PilotLiterals pilots;

    PackedEncoder(ChannelModel model, CodecClass codec, PilotLiterals pilots) {
        this.model = model;
        this.codec = codec;
        this.pilots = pilots;
    }

    void addMethods() {
        codec.type()
                .addPrivate(codec.declare("encodePacked", "Format format, " + PARAMETERS)
                        .addCode(Dispatch.on(
                                model.formats(),
                                SlotFormat::name,
                                format -> codec.call("frame" + model.nameOf(format.layout()), ARGUMENTS))));
        for (SlotLayout layout : model.layouts()) {
            MethodSpec.Builder frame = codec.declare("frame" + model.nameOf(layout), PARAMETERS)
                    .addJavadoc(Prose.of(model.describe(layout)));
            if (layout.words() <= MAX_SHORT_WORDS || layout.pilotSharesBlock()) {
                addShort(layout, frame);
            } else {
                codec.type().addPrivate(frame.addCode(longFrame(layout)));
            }
        }
        codec.helper(
                "swapHalves",
                "long word",
                method -> method.addJavadoc("Swaps the two symbols of each block.\n")
                        .returns(long.class)
                        .addStatement(
                                "return ((word & $1L) << 2) | ((word >>> 2) & $1L)",
                                Literals.hex(0x3333_3333_3333_3333L)));
        DtxMasks.addMethods(model, codec);
    }

    private void addShort(SlotLayout layout, MethodSpec.Builder frame) {
        String name = "slot" + model.nameOf(layout);
        PilotPattern pilot = layout.pilot();
        for (int slot = 0; slot < SLOTS; slot++) {
            String sent = pilot.bits() == 0
                    ? ""
                    : Literals.binary(pilot.sent(model.pilots(1), slot), pilot.bits()) + ",$W"
                            + Literals.binary(pilot.sent(model.pilots(2), slot), pilot.bits()) + ",$W";
            frame.addStatement(codec.call(name, slot + ", " + sent + ARGUMENTS));
        }
        codec.type().addPrivate(frame);
        codec.type()
                .addPrivate(codec.declare(
                                name, "int slot, " + (pilot.bits() == 0 ? "" : "int pilot1, int pilot2, ") + PARAMETERS)
                        .addCode(bothAntennas(layout)));
    }

    private CodeBlock bothAntennas(SlotLayout layout) {
        SlotWords words = new SlotWords(layout);
        DataCursor cursor = new DataCursor.Anywhere(codec);
        CodeBlock.Builder code = cursor.declare(layout).toBuilder().add(words.variables());
        for (int word = 0; word < layout.words(); word++) {
            String at = layout.words() == 1 ? "slot" : plus("at", word);
            String variable = layout.words() == 1 ? "word" : "word" + word;
            List<String> fields = fields(words, word, cursor, code);
            if (!fields.isEmpty()) {
                code.addStatement("long $L = $L", variable, Terms.union(fields));
            }
            code.addStatement(
                    "antenna1[$L] = $L",
                    at,
                    words.withPilot(" | ", fields.isEmpty() ? fields : List.of(variable), word, 1));
            code.addStatement(
                    "antenna2[$L] = $L",
                    at,
                    fields.isEmpty() ? words.withPilot(" | ", fields, word, 2) : words.antenna2(word, variable));
        }
        return code.build();
    }

    private static List<String> fields(SlotWords words, int word, DataCursor cursor, CodeBlock.Builder code) {
        return words.fields(word, cursor.window(words.firstDataBit(word), words.dataBits(word)), code);
    }

    /** Where slots start in at most two places of a word, each place gets a loop whose shifts are constant. */
    private CodeBlock longFrame(SlotLayout layout) {
        CodeBlock.Builder code = CodeBlock.builder();
        int step = layout.dataBits() % Long.SIZE;
        if (step == HALF_WORD) {
            code.add("// The data of even slots starts on a word, and that of odd slots in the middle of one.\n")
                    .add(antenna1(layout, 0, "slot += 2", new DataCursor.Aligned(codec, 0)))
                    .add(antenna1(layout, 1, "slot += 2", new DataCursor.Aligned(codec, HALF_WORD)));
        } else {
            code.add(antenna1(
                    layout,
                    0,
                    "slot++",
                    step == 0 ? new DataCursor.Aligned(codec, 0) : new DataCursor.Anywhere(codec)));
        }
        code.addStatement("$L(antenna1, antenna2, $L)", encodeWords(), SLOTS * layout.words());
        if (layout.blocksEnd() < layout.words() * Long.SIZE) {
            code.beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                    .addStatement("int last = slot * $L + $L", layout.words(), layout.words() - 1)
                    .add(pilots.declare(layout, 2))
                    .addStatement("antenna2[last] = $L", new SlotWords(layout).mendedLastWord("antenna2[last]"))
                    .endControlFlow();
        }
        return code.build();
    }

    private CodeBlock antenna1(SlotLayout layout, int firstSlot, String step, DataCursor cursor) {
        SlotWords words = new SlotWords(layout);
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("for (int slot = $L; slot < $L; $L)", firstSlot, SLOTS, step)
                .add(cursor.declare(layout))
                .add(words.variables())
                .add(pilots.declare(layout, 1));
        for (int word = 0; word < layout.words(); ) {
            int run = (int) IntStream.range(word, layout.words())
                    .takeWhile(next -> words.dataBits(next) == Long.SIZE)
                    .count();
            if (run > 1) {
                code.add(cursor.run(words.firstDataBit(word), word, run));
            } else {
                String value = words.withPilot("\n| ", fields(words, word, cursor, code), word, 1);
                code.addStatement("antenna1[$L] = $L", plus("at", word), value);
            }
            word += Math.max(1, run);
        }
        return code.endControlFlow().build();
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
