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

        /** The words share a shift, and each is loaded once. The last load stays within the run's own bits. */
        @Override
        public CodeBlock run(int bit, int firstWord, int words) {
            CodeBlock.Builder code = CodeBlock.builder()
                    .add("// Shifting right in two steps gives 0 where the bits start on a word.\n")
                    .addStatement("int bit$L = $L", firstWord, plus("from", bit))
                    .addStatement("int first$1L = bit$1L >>> 6", firstWord)
                    .addStatement("long in$1L = data[first$1L]", firstWord);
            for (int i = 1; i <= words; i++) {
                String index = i < words
                        ? plus("first" + firstWord, i)
                        : "(" + plus("bit" + firstWord, words * Long.SIZE - 1) + ") >>> 6";
                int word = firstWord + i;
                code.addStatement("long in$L = data[$L]", word, index);
                code.addStatement(
                        "antenna1[$1L] = (in$2L << bit$4L) | ((in$3L >>> 1) >>> ~bit$4L)",
                        plus("at", word - 1),
                        word - 1,
                        word,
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
