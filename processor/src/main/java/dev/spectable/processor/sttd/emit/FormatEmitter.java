package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.processor.emit.EnumEmitter;
import dev.spectable.processor.emit.EnumEmitter.Field;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** {@code <Name>Format}: the enum of the chosen slot formats. */
public final class FormatEmitter {
    /** The encoder switches over all of them in one method. */
    public static final int MAX_FORMATS = 100;

    static final String SUFFIX = "Format";

    private final ChannelModel model;
    private final GeneratedType type;
    private final List<Field> fields = new ArrayList<>();

    private FormatEmitter(ChannelModel model) {
        this.model = model;
        this.type = GeneratedType.enumeration(model.owner(), SUFFIX);
    }

    public static TypeSpec emit(ChannelModel model) {
        return new FormatEmitter(model).emit();
    }

    private TypeSpec emit() {
        type.builder()
                .addJavadoc(
                        "The $L slot formats of 3GPP TS 25.211, from $L.\n\n<p>A slot is {@code $L}. Sizes and offsets are in bits.\n",
                        model.channelName(),
                        Literals.comment(model.formatsTitle()),
                        model.hasTpc() ? "Data1 | TPC | TFCI | Data2 | Pilot" : "TFCI | Data2 | Pilot");
        List<String> names =
                model.formats().stream().map(SlotFormat::constantName).toList();
        EnumEmitter.addFinders(
                type,
                names,
                List.of(new Field(
                        "name",
                        ValueType.STRING,
                        model.formats().stream().<Object>map(SlotFormat::name).toList(),
                        0)),
                "no slot format was generated with the ");
        stored("spreadingFactor", "The spreading factor.", SlotFormat::spreadingFactor);
        stored("bitsPerSlot", "The size of a slot.", format -> format.layout().bits());
        derived("wordsPerSlot", "The longs that a packed slot takes.", "(bitsPerSlot + 63) >>> 6");
        stored(
                "dataBits",
                "The size of the data in a slot.",
                format -> format.layout().dataBits());
        if (model.hasTpc()) {
            stored(
                    "data1Bits",
                    "The size of the Data1 field.",
                    format -> format.layout().data1());
            stored(
                    "tpcBits",
                    "The size of the TPC field.",
                    format -> format.layout().tpc());
            derived("tpcOffset", "Where the TPC field starts.", "data1Bits");
        } else {
            derived("data1Bits", "Always 0: this channel's data all follows the TFCI, as Data2.", "0");
        }
        derived("data2Bits", "The size of the Data2 field.", model.hasTpc() ? "dataBits - data1Bits" : "dataBits");
        stored(
                "tfciBits",
                "The size of the TFCI field.",
                format -> format.layout().tfci());
        stored(
                "pilotBits",
                "The size of the pilot field.",
                format -> format.layout().pilot().bits());
        derived("tfciOffset", "Where the TFCI field starts.", model.hasTpc() ? "data1Bits + tpcBits" : "0");
        derived(
                "data2Offset",
                "Where the Data2 field starts.",
                model.hasTpc() ? "data1Bits + tpcBits + tfciBits" : "tfciBits");
        derived("pilotOffset", "Where the pilot field starts on antenna 1.", "bitsPerSlot - pilotBits");
        fields.add(new Field(
                "compressed",
                ValueType.of(ValueType.Kind.BOOLEAN),
                model.formats().stream().<Object>map(SlotFormat::isCompressed).toList(),
                0));
        type.addPublic(accessor(
                "compressed",
                TypeName.BOOLEAN,
                "Whether this is an A or B format, for compressed mode.",
                "compressed"));
        field("pilotPattern", format -> model.patterns().indexOf(format.layout().pilot()));
        type.builder()
                .addMethod(accessor(
                                "pilotPattern",
                                TypeName.INT,
                                "The same for all the formats that send the same pilots.",
                                "pilotPattern")
                        .build());
        EnumEmitter.addConstants(type, names, fields);
        return type.build();
    }

    private void stored(String name, String javadoc, ToIntFunction<SlotFormat> value) {
        field(name, value);
        derived(name, javadoc, name);
    }

    private void field(String name, ToIntFunction<SlotFormat> value) {
        fields.add(new Field(
                name,
                ValueType.INT,
                model.formats().stream()
                        .<Object>map(format -> BigDecimal.valueOf(value.applyAsInt(format)))
                        .toList(),
                0));
    }

    private void derived(String name, String javadoc, String expression) {
        type.addPublic(accessor(name, TypeName.INT, javadoc, expression));
    }

    private static MethodSpec.Builder accessor(String name, TypeName returns, String javadoc, String expression) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .returns(returns)
                .addStatement("return $L", expression);
    }
}
