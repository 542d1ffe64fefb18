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

/**
 * The packed path, in two shapes. A short slot is one small method that makes both antennas' words, called 15 times
 * with literals so that the JIT folds every shift and pilot. The others are {@link LongSlots}.
 */
final class PackedEncoder {
    private static final int SLOTS = SlotLayout.SLOTS_PER_FRAME;
    private static final int MAX_SHORT_WORDS = 3;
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
                new LongSlots(layout, model.nameOf(layout), codec, pilots).addMethods(frame);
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
            List<String> fields = words.fields(word, cursor, code);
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
}
