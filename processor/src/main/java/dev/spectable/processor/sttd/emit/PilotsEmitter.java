package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotColumn;
import dev.spectable.processor.sttd.model.PilotTable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** {@code <Name>Pilots}: the pilot patterns, as printed and as sent. */
final class PilotsEmitter {
    static final String SUFFIX = "Pilots";

    static final Parameter SLOT = new Parameter("slot", ValueType.INT);

    private PilotsEmitter() {}

    static TypeSpec emit(ChannelModel model) {
        GeneratedType type = GeneratedType.utility(model.owner(), SUFFIX);
        Lookups lookups = new Lookups(type, model.request().lookup());
        String slots = Phrases.range(model.pilots(1).slots());
        type.builder()
                .addJavadoc(Prose.of("The " + model.channelName() + " pilot patterns of 3GPP "
                        + (model.hasFormats() ? "TS 25.211" : "S1.11") + ", for slots " + slots
                        + ". The first bit sent is the most significant."));
        for (PilotTable table : model.pilots()) {
            type.addPublic(lookups.method(printed(table))
                    .addJavadoc(Prose.of("The pattern as " + Literals.comment(table.title()) + " prints it, for "
                            + widths(table) + ".\n\n@throws IllegalArgumentException for any other width or slot")));
        }
        for (PilotTable table : model.hasFormats() ? model.pilots() : List.<PilotTable>of()) {
            LookupSpec sent = sent(model, table);
            type.addPrivate(lookups.method(sent));
            type.addPublic(MethodSpec.methodBuilder("antenna" + table.antenna())
                    .addJavadoc(
                            "The format's {@code pilotBits()} as antenna $L sends them, with any symbol"
                                    + " repetition applied.\n\n@throws IllegalArgumentException if there is"
                                    + " no such slot\n",
                            table.antenna())
                    .addModifiers(Modifier.STATIC)
                    .returns(int.class)
                    .addParameter(GeneratedType.name(model.owner(), "Format"), "format")
                    .addParameter(SLOT.spec())
                    .addStatement("return $L(format.pilotPattern(), slot)", sent.name()));
        }
        type.addPrivate(MethodSpec.methodBuilder("noPattern")
                .returns(IllegalArgumentException.class)
                .addParameter(int.class, "pilotBits")
                .addParameter(SLOT.spec())
                .addStatement(
                        "return slot < $L || slot > $L\n? noSlot(slot)\n: new $T($S + pilotBits + $S)",
                        model.pilots(1).slots().get(0),
                        Collections.max(model.pilots(1).slots()),
                        IllegalArgumentException.class,
                        "pilotBits is ",
                        ", and no such pattern was generated"));
        type.addPrivate(noSlot(model.pilots(1).slots()));
        return type.build();
    }

    static MethodSpec.Builder noSlot(List<Integer> slots) {
        return MethodSpec.methodBuilder("noSlot")
                .returns(IllegalArgumentException.class)
                .addParameter(SLOT.spec())
                .addStatement(
                        "return new $T($S + slot + $S)",
                        IllegalArgumentException.class,
                        "slot is ",
                        ", but must be " + Phrases.range(slots));
    }

    /** The model's patterns as sent, by their index and the slot. */
    private static LookupSpec sent(ChannelModel model, PilotTable table) {
        List<Entry> entries = model.patterns().stream()
                .flatMap(pattern -> table.slots().stream()
                        .map(slot -> entry(
                                model.patterns().indexOf(pattern), slot, pattern.sent(table, slot), pattern.bits())))
                .toList();
        return new LookupSpec(
                "sentOnAntenna" + table.antenna(),
                List.of(new Parameter("pattern", ValueType.INT), SLOT),
                ValueType.INT,
                entries,
                CodeBlock.of("throw noSlot(slot)"));
    }

    private static LookupSpec printed(PilotTable table) {
        List<Entry> entries = columns(table)
                .flatMap(column -> table.slots().stream()
                        .map(slot -> entry(column.bits(), slot, table.pattern(column, slot), column.bits())))
                .toList();
        return new LookupSpec(
                "antenna" + table.antenna(),
                List.of(new Parameter("pilotBits", ValueType.INT), SLOT),
                ValueType.INT,
                entries,
                CodeBlock.of("throw noPattern(pilotBits, slot)"));
    }

    private static String widths(PilotTable table) {
        List<Integer> widths = columns(table).map(PilotColumn::bits).toList();
        return widths.isEmpty()
                ? "no width, as the chosen formats use none"
                : "{@code pilotBits} of " + Phrases.list(widths);
    }

    /** The 2B/3B column has no width of its own, so only its formats lead to it. */
    private static Stream<PilotColumn> columns(PilotTable table) {
        return table.patterns().keySet().stream().filter(column -> column != PilotColumn.FOUR_2B_3B);
    }

    private static Entry entry(int first, int slot, long pattern, int bits) {
        return new Entry(
                List.of(BigDecimal.valueOf(first), BigDecimal.valueOf(slot)), BigDecimal.valueOf(pattern), bits);
    }
}
