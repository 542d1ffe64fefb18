package dev.spectable.processor.sttd.emit;

import static dev.spectable.processor.sttd.emit.Terms.plus;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.sttd.model.SlotLayout;

/** How generated code finds a slot's data, which starts anywhere in a word. Bits count from the slot's first. */
sealed interface DataCursor {
    /** Declares {@code from}, where the data of {@code slot} starts. */
    CodeBlock declare(SlotLayout layout);

    /** So many bits at the top of a long, with anything below them. */
    String window(int bit, int count);

    /** Writes whole words of data to antenna 1. */
    CodeBlock run(int bit, int firstWord, int words);

    /** {@code from} counts bits, so shifts are variable unless the slot is a literal. */
    record Anywhere(CodecClass codec) implements DataCursor {
        @Override
        public CodeBlock declare(SlotLayout layout) {
            return CodeBlock.of("int from = slot * $L;\n", layout.dataBits());
        }

        @Override
        public String window(int bit, int count) {
            String window = codec.helper(
                    "window",
                    "long[] data, int from, int count",
                    method -> method.addJavadoc(Prose.of(
                                    "So many bits of the data at the top of a word, with anything below them. It"
                                            + " reads no word that they do not lie in. Java takes a shift's distance modulo 64, so"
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

    /** {@code from} counts words, and the data starts {@code skew} bits into that word, so every shift is a literal. */
    record Aligned(CodecClass codec, int skew) implements DataCursor {
        private static final int WORDS_PER_MOVE = 4;

        @Override
        public CodeBlock declare(SlotLayout layout) {
            return CodeBlock.of("int from = (slot * $L) >>> 6;\n", layout.dataBits());
        }

        @Override
        public String window(int bit, int count) {
            if (shift(bit) + count <= Long.SIZE) {
                return Terms.shifted("data[" + index(bit) + "]", shift(bit));
            }
            String join = codec.helper(
                    "join",
                    "long[] data, int from, int shift",
                    method -> method.addJavadoc("The 64 bits that start 1 to 63 bits into a word.\n")
                            .returns(long.class)
                            .addStatement("return (data[from] << shift) | (data[from + 1] >>> -shift)"));
            return join + "(data, " + index(bit) + ", " + shift(bit) + ")";
        }

        @Override
        public CodeBlock run(int bit, int firstWord, int words) {
            CodeBlock.Builder code = CodeBlock.builder();
            int moved = shift(bit) == 0 ? 0 : words - words % WORDS_PER_MOVE;
            for (int i = 0; i < moved; i += WORDS_PER_MOVE) {
                code.addStatement(
                        "$L(data, $L, $L, antenna1, $L)",
                        joinFour(),
                        index(bit + i * Long.SIZE),
                        shift(bit),
                        plus("at", firstWord + i));
            }
            for (int i = moved; i < words; i++) {
                code.addStatement(
                        "antenna1[$L] = $L", plus("at", firstWord + i), window(bit + i * Long.SIZE, Long.SIZE));
            }
            return code.build();
        }

        private String joinFour() {
            return codec.helper("joinFour", "long[] data, int from, int shift, long[] out, int at", method -> {
                method.addJavadoc(
                        "Copies the four words that start 1 to 63 bits into a word, with one load for each.\n");
                for (int i = 0; i <= WORDS_PER_MOVE; i++) {
                    method.addStatement("long word$L = data[$L]", i, plus("from", i));
                }
                for (int i = 0; i < WORDS_PER_MOVE; i++) {
                    method.addStatement("out[$L] = (word$L << shift) | (word$L >>> -shift)", plus("at", i), i, i + 1);
                }
            });
        }

        private String index(int bit) {
            return plus("from", (skew + bit) / Long.SIZE);
        }

        private int shift(int bit) {
            return (skew + bit) % Long.SIZE;
        }
    }
}
