package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.mask;
import static dev.spectable.processor.sttd.emit.Terms.masked;
import static dev.spectable.processor.sttd.emit.Terms.plus;
import static dev.spectable.processor.sttd.emit.Terms.shifted;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.BlockFormat;
import dev.spectable.processor.sttd.model.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The packed path of a block channel. Blocks and words line up again after a group of words: one word, or three in
 * 64QAM. A loop encodes the whole groups, and the words after them are written out.
 */
final class PackedBlocks {
    private final BlockFormat format;
    private final Modulation modulation;

    private PackedBlocks(BlockFormat format) {
        this.format = format;
        this.modulation = format.modulation();
    }

    static CodeBlock body(BlockFormat format) {
        return new PackedBlocks(format).body();
    }

    private CodeBlock body() {
        int group = modulation.blockBits() / Integer.lowestOneBit(modulation.blockBits());
        int grouped = format.pairedBits() / (group * Long.SIZE) * group;
        CodeBlock.Builder code = ByteBlocks.copy("data, 0", "antenna1, 0", grouped).toBuilder();
        if (grouped > 0) {
            code.beginControlFlow("for (int i = 0; i < $L; $L)", grouped, group == 1 ? "i++" : "i += " + group);
            for (int word = 0; word < group; word++) {
                code.addStatement("long word$L = data[$L]", word, plus("i", word));
            }
            for (int word = 0; word < group; word++) {
                addAntenna2(code, word, plus("i", word));
            }
            code.endControlFlow();
        }
        for (int word = grouped; word < format.words(); word++) {
            code.addStatement("long word$L = $L", word, masked("data[" + word + "]", mask(word, 0, format.dataBits())));
        }
        for (int word = grouped; word < format.words(); word++) {
            code.addStatement("antenna1[$1L] = word$1L", word);
            addAntenna2(code, word, String.valueOf(word));
        }
        return code.build();
    }

    private void addAntenna2(CodeBlock.Builder code, int word, String index) {
        int symbol = modulation.bits();
        long unpaired = mask(word, format.pairedBits(), format.dataBits());
        List<String> terms = new ArrayList<>();
        addMoved(terms, word, symbol, positions(word, bit -> bit < symbol));
        addMoved(terms, word, -symbol, positions(word, bit -> bit >= symbol));
        if (unpaired != 0) {
            terms.add(masked("word" + word, unpaired));
        }
        code.addStatement("long swapped$L = $L", word, Terms.union(terms));
        code.addStatement(
                "antenna2[$L] = swapped$L ^ $L", index, word, Literals.hex(positions(word, modulation::inverts)));
    }

    /** The bits that reach these positions by a shift, from the neighbouring word too where a block lies across two. */
    private static void addMoved(List<String> terms, int word, int distance, long positions) {
        long own = distance > 0 ? -1L << distance : -1L >>> -distance;
        List<String> sources = new ArrayList<>(List.of(shifted("word" + word, distance)));
        if ((positions & ~own) != 0) {
            int direction = Integer.signum(distance);
            sources.add(shifted("word" + (word + direction), distance - direction * Long.SIZE));
        }
        if (positions != 0) {
            terms.add(masked(Terms.join(" | ", sources), positions));
        }
    }

    /** The word's paired bits whose place in their block passes the test. */
    private long positions(int word, IntPredicate inBlock) {
        return IntStream.range(word * Long.SIZE, Math.min((word + 1) * Long.SIZE, format.pairedBits()))
                .filter(bit -> inBlock.test(bit % modulation.blockBits()))
                .mapToLong(bit -> mask(word, bit, bit + 1))
                .sum();
    }
}
