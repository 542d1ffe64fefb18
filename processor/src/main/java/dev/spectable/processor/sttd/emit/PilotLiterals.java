package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.PilotPattern;
import dev.spectable.processor.sttd.model.PilotTable;
import dev.spectable.processor.sttd.model.SlotLayout;
import java.util.HashMap;
import java.util.Map;

/** The encoder's own pilots: a String constant for each pattern and antenna, with a line for each slot. */
final class PilotLiterals {
    private final ChannelModel model;
    private final GeneratedType type;
    private final Map<String, String> constants = new HashMap<>();

    PilotLiterals(ChannelModel model, GeneratedType type) {
        this.model = model;
        this.type = type;
    }

    /** Declares {@code pilot1} or {@code pilot2} for the variable {@code slot}, unless the layout has no pilot. */
    CodeBlock declare(SlotLayout layout, int antenna) {
        PilotPattern pattern = layout.pilot();
        if (pattern.bits() == 0) {
            return CodeBlock.of("");
        }
        String constant = constants.computeIfAbsent(
                "PILOT" + antenna + "_" + pattern.bits() + (pattern.repeated() ? "B" : ""),
                name -> add(name, pattern, model.pilots(antenna)));
        return CodeBlock.of(
                pattern.bits() > Character.SIZE
                        ? "int pilot$1L = ($2L.charAt(2 * slot) << 16) | $2L.charAt(2 * slot + 1);\n"
                        : "int pilot$1L = $2L.charAt(slot);\n",
                antenna,
                constant);
    }

    private String add(String name, PilotPattern pattern, PilotTable table) {
        CodeBlock.Builder value = CodeBlock.builder().add("\"\"$>$>");
        for (int slot : table.slots()) {
            long bits = pattern.sent(table, slot);
            String chars = (pattern.bits() > Character.SIZE ? String.valueOf((char) (bits >>> Character.SIZE)) : "")
                    + (char) bits;
            String symbols = Literals.binary(bits, pattern.bits())
                    .substring("0b".length())
                    .replace('_', ' ');
            value.add("\n+ /* slot $L: $L */ $L", (slot < 10 ? " " : "") + slot, symbols, Literals.string(chars));
        }
        String javadoc = "Antenna " + table.antenna() + "'s pilots of " + pattern.bits() + " bits"
                + (pattern.repeated() ? " in the B formats" : "") + ", as sent.";
        return type.addConstant(
                ClassName.get(String.class), name, javadoc, value.add("$<$<").build());
    }
}
