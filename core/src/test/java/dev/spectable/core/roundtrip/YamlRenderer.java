package dev.spectable.core.roundtrip;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** YAML 1.2: named sequences of mappings, with block scalars, anchors and comments. */
final class YamlRenderer implements Renderer {

    @Override
    public String extension() {
        return "yaml";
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
        StringBuilder yaml = new StringBuilder(paper.oneOf("", "---\n", "# Wheels\n"));
        Set<String> anchors = new HashSet<>();
        for (Specimen table : paper.tables()) {
            yaml.append(table.name()).append(":\n");
            for (List<Slot> row : table.rows().subList(1, table.rows().size())) {
                for (int c = 0; c < table.width(); c++) {
                    yaml.append(c == 0 ? "  - " : "    ")
                            .append(table.headings().get(c))
                            .append(": ");
                    yaml.append(scalar(row.get(c), paper, anchors)).append('\n');
                }
            }
        }
        return Renderer.utf8(yaml);
    }

    private static String scalar(Slot slot, Paper paper, Set<String> anchors) {
        String text = slot.typed();
        if (text.matches("[a-z]+")) {
            return anchors.add(text) ? "&" + text + " " + text : "*" + text;
        }
        String indented = text.replace("\n", "\n      ");
        return paper.oneOf(
                indented,
                indented + " # 12",
                "|\n      " + indented,
                ">-\n      " + indented,
                JsonRenderer.scalar(slot, paper));
    }
}
