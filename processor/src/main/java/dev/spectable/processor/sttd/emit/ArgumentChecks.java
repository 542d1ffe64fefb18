package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.Arrays;

/** The checks that open each public method, and the helpers that they call. Messages are built only on failure. */
final class ArgumentChecks {
    static final String THROWS = "@throws IllegalArgumentException if an argument is out of range, too short or passed"
            + " twice; nothing is written then";

    private final CodecClass codec;

    ArgumentChecks(CodecClass codec) {
        this.codec = codec;
    }

    /** That an int argument is 0 to {@code max}. */
    CodeBlock range(String argument, String max) {
        return range(argument, argument, max);
    }

    private CodeBlock range(String label, String argument, String max) {
        codec.helper(
                "checkRange",
                "String name, int value, int max",
                method -> method.addCode(throwIf("value < 0 || value > max", "outOfRange(name, value, max)")));
        codec.helper(
                "outOfRange",
                "String name, int value, int max",
                method -> failure(method, "name + \" is \" + value + \", but must be 0 to \" + max"));
        return codec.has(argument) ? CodeBlock.of("checkRange($S, $L, $L);\n", label, argument, max) : CodeBlock.of("");
    }

    CodeBlock slot() {
        return range("slot", String.valueOf(SlotLayout.SLOTS_PER_FRAME - 1));
    }

    CodeBlock lengths(String needed, String... arrays) {
        codec.helper(
                "checkLength",
                "String name, int length, int needed",
                method -> method.addCode(throwIf("length < needed", "tooShort(name, length, needed)")));
        codec.helper(
                "tooShort",
                "String name, int length, int needed",
                method -> failure(method, "name + \" has \" + length + \" elements, but needs \" + needed"));
        return Arrays.stream(arrays)
                .filter(codec::has)
                .map(array -> CodeBlock.of("checkLength($1S, $1L.length, $2L);\n", array, needed))
                .collect(CodeBlock.joining(""));
    }

    /** That each array has so many elements from the offset on. */
    CodeBlock regions(String offset, String count, String... arrays) {
        CodeBlock.Builder code = CodeBlock.builder().add(lengths(count, arrays));
        for (String array : arrays) {
            code.add(range(offset + " into " + array, offset, array + ".length - " + count));
        }
        return code.build();
    }

    CodeBlock distinct(String first, String second) {
        return throwIf(first + " == " + second, sameArray('"' + first + '"', '"' + second + '"'));
    }

    /** That no array is passed twice. */
    CodeBlock distinct(String first, String second, String third) {
        codec.helper(
                "checkDistinct",
                "Object " + first + ", Object " + second + ", Object " + third,
                method -> method.addCode(distinct(first, second))
                        .addCode(distinct(first, third))
                        .addCode(distinct(second, third)));
        return CodeBlock.of("checkDistinct($L, $L, $L);\n", first, second, third);
    }

    /** That two arrays and their masks, whose names end in Dtx, are four arrays. */
    CodeBlock distinctWithMasks(String first, String second) {
        codec.helper(
                "checkApart",
                "String name, long[] bits, long[] mask, String other, long[] otherBits, long[] otherMask",
                method -> method.addJavadoc("Two arrays and their masks must be four arrays.\n")
                        .addStatement("boolean ownBits = bits == mask || bits == otherBits || bits == otherMask")
                        .beginControlFlow("if (ownBits || mask == otherBits || mask == otherMask)")
                        .addStatement("long[] twice = ownBits ? bits : mask")
                        .addStatement(
                                "$T second = bits == mask ? name + $S : twice == otherBits ? other : other + $S",
                                String.class,
                                "Dtx",
                                "Dtx")
                        .addStatement("throw $L", sameArray("ownBits ? name : name + \"Dtx\"", "second"))
                        .endControlFlow());
        return CodeBlock.of("checkApart($1S, $1L, $1LDtx, $2S, $2L, $2LDtx);\n", first, second);
    }

    private String sameArray(String first, String second) {
        codec.helper(
                "sameArray",
                "String first, String second",
                method -> failure(method, "first + \" and \" + second + \" are the same array\""));
        return "sameArray(" + first + ", " + second + ")";
    }

    static CodeBlock throwIf(String condition, String exception) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .addStatement("throw $L", exception)
                .endControlFlow()
                .build();
    }

    private static void failure(MethodSpec.Builder method, String message) {
        method.returns(IllegalArgumentException.class)
                .addStatement("return new $T($L)", IllegalArgumentException.class, message);
    }
}
