package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Signatures.plus;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotPattern;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.stream.IntStream;

/**
 * The packed path, in two shapes. A short slot is one small method that makes both antennas' words, called 15 times with
 * literals so that the JIT folds every shift and pilot. A long slot is written for antenna 1 alone, and one loop that the
 * JIT vectorises then encodes the whole frame.
 */
final class PackedEncoder {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final int MAX_SHORT_WORDS = 3;
    private static final String PARAMETERS = "long[] data, int tpc, int[] tfci, long[] antenna1, long[] antenna2";
    private static final String ARGUMENTS = "data, tpc, tfci, antenna1, antenna2";
    private static final String SECOND_HALVES = Literals.hex(0x3333_3333_3333_3333L);

    private final ChannelModel model;
    private final GeneratedType type;
    private final Signatures signatures;

    PackedEncoder(ChannelModel model, GeneratedType type, Signatures signatures) {
        this.model = model;
        this.type = type;
        this.signatures = signatures;
    }

    void addMethods() {
        if (!model.hasFormats()) {
            type.addPrivate(signatures
                    .declare("encodePacked", PARAMETERS)
                    .addCode(bothAntennas(model.layouts().get(0), "", "")));
            type.addPrivate(window());
            return;
        }
        type.addPrivate(signatures
                .declare("encodePacked", "Format format, " + PARAMETERS)
                .addCode(signatures.dispatch(
                        layout -> signatures.call("frame" + signatures.suffix(layout), ARGUMENTS))));
        for (SlotLayout layout : model.layouts()) {
            MethodSpec.Builder frame = signatures
                    .declare("frame" + signatures.suffix(layout), PARAMETERS)
                    .addJavadoc("$L\n", signatures.describe(layout));
            if (isShort(layout)) {
                addShort(layout, frame);
            } else {
                type.addPrivate(frame.addCode(longFrame(layout)));
            }
        }
        type.addPrivate(window());
        if (!model.layouts().stream().allMatch(PackedEncoder::isShort)) {
            type.addPrivate(encodeWords());
        }
        type.addPrivate(signatures
                .declare("swapHalves", "long word")
                .addJavadoc("Swaps the two symbols of each block.\n")
                .returns(long.class)
                .addStatement("return (word & $1L) << 2 | word >>> 2 & $1L", SECOND_HALVES));
        DtxMasks.addMethods(model, type, signatures);
    }

    private static boolean isShort(SlotLayout layout) {
        return layout.words() <= MAX_SHORT_WORDS || layout.pilotSharesBlock();
    }

    private void addShort(SlotLayout layout, MethodSpec.Builder frame) {
        String name = "slot" + signatures.suffix(layout);
        PilotPattern pilot = layout.pilot();
        for (int slot = 0; slot < SLOTS; slot++) {
            String pilots = pilot.bits() == 0
                    ? ""
                    : Literals.binary(pilot.sent(model.pilots(1), slot), pilot.bits()) + ", "
                            + Literals.binary(pilot.sent(model.pilots(2), slot), pilot.bits()) + ", ";
            frame.addStatement(signatures.call(name, slot + ", " + pilots + ARGUMENTS));
        }
        type.addPrivate(frame);
        type.addPrivate(signatures
                .declare(name, "int slot, " + (pilot.bits() == 0 ? "" : "int pilot1, int pilot2, ") + PARAMETERS)
                .addCode(slotVariables(layout))
                .addCode(bothAntennas(layout, "from", layout.words() == 1 ? "slot" : "at")));
    }

    private static CodeBlock slotVariables(SlotLayout layout) {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("int from = slot * $L", layout.dataBits());
        if (layout.words() > 1) {
            code.addStatement("int at = slot * $L", layout.words());
        }
        if (layout.tpc() > 0) {
            code.addStatement("long tpcField = (long) tpc << (63 - slot) >> 63");
        }
        if (layout.tfci() > 0) {
            code.addStatement("long tfciField = tfci[slot] & $L", Literals.binary(-1, layout.tfci()));
        }
        return code.build();
    }

    private static CodeBlock bothAntennas(SlotLayout layout, String from, String at) {
        SlotWords words = new SlotWords(layout, from);
        CodeBlock.Builder code = CodeBlock.builder();
        for (int word = 0; word < layout.words(); word++) {
            String variable = layout.words() == 1 ? "word" : "word" + word;
            code.addStatement("long $L = $L", variable, antenna1(words, word, code));
            code.addStatement("antenna1[$L] = $L", plus(at, word), variable);
            code.addStatement("antenna2[$L] = $L", plus(at, word), String.join("\n| ", words.antenna2(word, variable)));
        }
        return code.build();
    }

    private static String antenna1(SlotWords words, int word, CodeBlock.Builder code) {
        if (words.splitsData(word)) {
            code.addStatement("long bits = $L", words.window(word));
        }
        return String.join("\n| ", words.antenna1(word, words.splitsData(word) ? "bits" : words.window(word)));
    }

    private CodeBlock longFrame(SlotLayout layout) {
        SlotWords words = new SlotWords(layout, "from");
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                .add(slotVariables(layout))
                .add(pilot(layout, 1));
        for (int word = 0, runs = 0; word < layout.words(); ) {
            int length = (int) IntStream.range(word, layout.words())
                    .takeWhile(words::isAllData)
                    .count();
            if (length > 1) {
                addRun(code, ++runs, words.firstDataBit(word), word, length);
                word += length;
            } else {
                String value = antenna1(words, word, code);
                code.addStatement("antenna1[$L] = $L", plus("at", word++), value);
            }
        }
        code.endControlFlow().addStatement("encodeWords(antenna1, antenna2, $L)", SLOTS * layout.words());
        if (layout.blocksEnd() < layout.words() * Long.SIZE) {
            code.beginControlFlow("for (int slot = 0; slot < $L; slot++)", SLOTS)
                    .addStatement("int last = slot * $L + $L", layout.words(), layout.words() - 1)
                    .add(pilot(layout, 2))
                    .addStatement("antenna2[last] = $L", String.join(" | ", words.mendedLastWord("antenna2[last]")))
                    .endControlFlow();
        }
        return code.build();
    }

    /** Whole words of data share a shift and two base indexes, which lets the JIT merge their bounds checks. */
    private static void addRun(CodeBlock.Builder code, int run, int firstDataBit, int firstWord, int length) {
        code.addStatement("int bit$L = $L", run, plus("from", firstDataBit));
        code.addStatement("int high$1L = bit$1L >>> 6", run);
        code.addStatement("int low$1L = (bit$1L + 63) >>> 6", run);
        for (int i = 0; i < length; i++) {
            code.addStatement(
                    "antenna1[$1L] = data[$2L] << bit$4L | data[$3L] >>> -bit$4L",
                    plus("at", firstWord + i),
                    plus("high" + run, i),
                    plus("low" + run, i),
                    run);
        }
    }

    private CodeBlock pilot(SlotLayout layout, int antenna) {
        return layout.pilot().bits() == 0
                ? CodeBlock.of("")
                : CodeBlock.of(
                        "int pilot$1L = pilot$1L($2L, slot);\n",
                        antenna,
                        model.patterns().indexOf(layout.pilot()));
    }

    private MethodSpec.Builder window() {
        return signatures
                .declare("window", "long[] data, int from, int count")
                .addJavadoc(
                        "So many bits of the data at the top of a word, with anything below them. It reads no word that they do not lie in.\nJava takes a shift's distance modulo 64, so {@code -from} shifts by what is left of the word.\n")
                .returns(long.class)
                .addStatement("return data[from >>> 6] << from | data[(from + count - 1) >>> 6] >>> -from");
    }

    private MethodSpec.Builder encodeWords() {
        return signatures
                .declare("encodeWords", "long[] antenna1, long[] antenna2, int words")
                .beginControlFlow("for (int i = 0; i < words; i++)")
                .addStatement("antenna2[i] = swapHalves(antenna1[i]) ^ $L", Literals.hex(0x9999_9999_9999_9999L))
                .endControlFlow();
    }
}
