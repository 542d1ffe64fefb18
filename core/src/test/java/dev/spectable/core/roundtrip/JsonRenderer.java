package dev.spectable.core.roundtrip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** RFC 8259: named lists of objects. */
final class JsonRenderer implements Renderer {

    @Override
    public String extension() {
        return "json";
    }

    @Override
    public Set<Decoration> decorations() {
        return Set.of(Decoration.RAISED, Decoration.LOWERED, Decoration.LINE_BREAK, Decoration.NEIGHBOURS);
    }

    @Override
    public String selector(Paper paper) {
        return paper.wanted().name();
    }

    @Override
    public byte[] render(Paper paper) {
        StringJoiner lists = new StringJoiner(",\n", "{", "}");
        for (Specimen table : paper.tables()) {
            StringJoiner records = new StringJoiner(",\n", "[", "]");
            for (int r = 1; r < table.rows().size(); r++) {
                List<String> fields = new ArrayList<>();
                for (int c = 0; c < table.width(); c++) {
                    fields.add(quoted(table.headings().get(c)) + ": "
                            + scalar(table.rows().get(r).get(c), paper));
                }
                // The members of an object have no order, but the first record's is what a position counts.
                Collections.rotate(fields, r - 1);
                records.add("{" + String.join(", ", fields) + "}");
            }
            lists.add(quoted(table.name()) + ": " + records);
        }
        return Renderer.utf8(lists.toString());
    }

    static String scalar(Slot slot, Paper paper) {
        return slot.typed().matches("-?\\d+") && paper.toss() ? slot.typed() : quoted(slot.typed());
    }

    private static String quoted(String text) {
        return '"' + text.replace("\n", "\\n").replace("²", "\\u00b2") + '"';
    }
}
