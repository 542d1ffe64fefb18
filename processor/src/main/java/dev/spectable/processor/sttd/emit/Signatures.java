package dev.spectable.processor.sttd.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotFormat;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Declares and calls the methods of a channel. Emitters write the DPCH's parameter lists, and the parameters that another
 * channel has no use for drop out here.
 */
final class Signatures {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "int",
            int.class,
            "long",
            long.class,
            "int[]",
            int[].class,
            "byte[]",
            byte[].class,
            "long[]",
            long[].class,
            "float[]",
            float[].class,
            "String",
            String.class);

    private final ChannelModel model;

    Signatures(ChannelModel model) {
        this.model = model;
    }

    /** {@code parameters} reads like Java: {@code "Format format, int slot"}. */
    MethodSpec.Builder declare(String name, String parameters) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
        for (String parameter : parameters.split(",", -1)) {
            List<String> words = List.of(parameter.strip().split(" ", -1));
            Class<?> type = TYPES.get(words.get(0));
            if (has(words.get(1))) {
                method.addParameter(
                        type == null ? GeneratedType.name(model.owner(), FormatEmitter.SUFFIX) : TypeName.get(type),
                        words.get(1));
            }
        }
        return method;
    }

    /** An argument belongs to the parameter that it starts with, as {@code tfci[slot]} does to {@code tfci}. */
    String call(String name, String arguments) {
        StringJoiner call = new StringJoiner(", ", name + "(", ")");
        for (String argument : arguments.split(",", -1)) {
            String expression = argument.strip();
            int end = 0;
            while (end < expression.length() && Character.isLetter(expression.charAt(end))) {
                end++;
            }
            if (has(expression.substring(0, end))) {
                call.add(expression);
            }
        }
        return call.toString();
    }

    boolean has(String parameter) {
        return switch (parameter) {
            case "tpc" -> model.hasTpc();
            case "format", "slot", "tfci" -> model.hasFormats();
            default -> true;
        };
    }

    /** A size: the format's accessor, or its value in a channel with one layout. */
    String size(String accessor, ToIntFunction<SlotLayout> value) {
        return model.hasFormats()
                ? "format." + accessor + "()"
                : String.valueOf(value.applyAsInt(model.layouts().get(0)));
    }

    /** The same for a whole frame. */
    String frameSize(String accessor, ToIntFunction<SlotLayout> value) {
        return (model.hasFormats() ? SlotLayout.SLOTS_PER_FRAME + " * " : "") + size(accessor, value);
    }

    /** How a layout's methods are told apart: by its first format. */
    String suffix(SlotLayout layout) {
        return model.hasFormats() ? model.formatsWith(layout).get(0).name() : "";
    }

    /** Calls the method of the format's layout. Switching on the ordinal keeps javac from adding a SwitchMap class. */
    CodeBlock dispatch(Function<SlotLayout, String> call) {
        List<SlotLayout> layouts = model.layouts();
        if (layouts.size() == 1) {
            return CodeBlock.builder()
                    .addStatement("$L", call.apply(layouts.get(0)))
                    .build();
        }
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (format.ordinal())");
        for (SlotLayout layout : layouts) {
            String cases = layout.equals(layouts.get(layouts.size() - 1))
                    ? "default:"
                    : model.formatsWith(layout).stream()
                            .map(format -> "case " + model.formats().indexOf(format) + ":")
                            .collect(joining(" "));
            code.add("$L $L; break;\n", cases, call.apply(layout));
        }
        return code.endControlFlow().build();
    }

    /** A layout's fields, for the Javadoc of its methods. */
    String describe(SlotLayout layout) {
        List<String> fields = new ArrayList<>();
        List<String> names =
                List.of(model.hasTpc() ? "Data1" : "Data", "TPC", "TFCI", model.hasTpc() ? "Data2" : "Data", "Pilot");
        int[] sizes = {
            layout.data1(),
            layout.tpc(),
            layout.tfci(),
            layout.data2(),
            layout.pilot().bits()
        };
        IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > 0)
                .forEach(i -> fields.add(names.get(i) + " " + sizes[i]));
        String formats =
                model.formatsWith(layout).stream().map(SlotFormat::name).collect(joining(" and "));
        return (formats.isEmpty() ? "" : "Format " + formats + ": ") + String.join(" | ", fields) + ".";
    }

    static String plus(String base, int offset) {
        return base.isEmpty() ? String.valueOf(offset) : offset == 0 ? base : base + " + " + offset;
    }
}
