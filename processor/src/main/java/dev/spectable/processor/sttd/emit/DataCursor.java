package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How generated code finds a slot's data, which starts anywhere in a word. Bits count from the slot's first. */
sealed interface DataCursor {
    /** Declares {@code from}, where the data of {@code slot} starts. */
    CodeBlock declare(SlotLayout layout);

    /** So many bits at the top of a long, with anything below them. What must be loaded first is added to the code. */
    String window(int bit, int count, CodeBlock.Builder code);

    /** Writes whole words of data to antenna 1. */
    CodeBlock run(int bit, int firstWord, int words);

    /** {@code from} counts bits, so shifts are variable unless the slot is a literal. */
    record Anywhere(CodecClass codec) implements DataCursor {
        @Override
        public CodeBlock declare(SlotLayout layout) {
            return CodeBlock.of("int from = slot * $L;\n", layout.dataBits());
        }

        @Override
        public String window(int bit, int count, CodeBlock.Builder code) {
            String window = codec.helper(
                    "window",
                    "long[] data, int from, int count",
                    method -> method.addJavadoc(Prose.of(
                                    "So many bits of the data at the top of a word, with anything below them. It"
                                            + " reads no word that they do not lie in. Java takes a shift's"
                                            + " distance modulo 64, so"
                                            + " {@code -from} shifts by what is left of the word."))
                            .returns(long.class)
                            .addStatement(
                                    "return (data[from >>> 6] << from) | (data[(from + count - 1) >>> 6] >>> -from)"));
            return window + "(data, " + plus("from", bit) + ", " + count + ")";
        }

        /** The words share a shift and two base indexes, which lets the JIT merge their bounds checks. */
        @Override
        public CodeBlock run(int bit, int firstWord, int words) {
            CodeBlock.Builder code = CodeBlock.builder()
                    .addStatement("int bit$L = $L", firstWord, plus("from", bit))
                    .addStatement("int high$1L = bit$1L >>> 6", firstWord)
                    .addStatement("int low$1L = (bit$1L + 63) >>> 6", firstWord);
            for (int i = 0; i < words; i++) {
                code.addStatement(
                        "antenna1[$1L] = (data[$2L] << bit$4L) | (data[$3L] >>> -bit$4L)",
                        plus("at", firstWord + i),
                        plus("high" + firstWord, i),
                        plus("low" + firstWord, i),
                        firstWord);
            }
            return code.build();
        }
    }

    /**
     * {@code from} counts words, and the data starts {@code skew} bits into that word, so every shift is a literal.
     * Each word is loaded once: the JIT would load it again after every store, since the arrays might be one.
     */
    final class Aligned implements DataCursor {
        private final int skew;
        private final Set<Integer> loaded = new HashSet<>();

        Aligned(int skew) {
            this.skew = skew;
        }

        @Override
        public CodeBlock declare(SlotLayout layout) {
            return CodeBlock.of("int from = (slot * $L) >>> 6;\n", layout.dataBits());
        }

        @Override
        public String window(int bit, int count, CodeBlock.Builder code) {
            int word = (skew + bit) / Long.SIZE;
            int shift = (skew + bit) % Long.SIZE;
            String high = Terms.shifted(load(word, code), shift);
            return shift + count <= Long.SIZE
                    ? high
                    : Terms.join(" | ", List.of(high, Terms.shifted(load(word + 1, code), shift - Long.SIZE)));
        }

        @Override
        public CodeBlock run(int bit, int firstWord, int words) {
            CodeBlock.Builder code = CodeBlock.builder();
            for (int i = 0; i < words; i++) {
                String value = window(bit + i * Long.SIZE, Long.SIZE, code);
                code.addStatement("antenna1[$L] = $L", plus("at", firstWord + i), value);
            }
            return code.build();
        }

        private String load(int word, CodeBlock.Builder code) {
            if (loaded.add(word)) {
                code.addStatement("long in$L = data[$L]", word, plus("from", word));
            }
            return "in" + word;
        }
    }
}
