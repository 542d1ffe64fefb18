package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Cell;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The text of Word content as it reads once every tracked change is accepted. */
final class WordText {
    private static final Set<String> OFF = Set.of("0", "false", "off");

    private final Xml xml;
    private final StringBuilder text = new StringBuilder();

    private WordText(Xml xml) {
        this.xml = xml;
    }

    /** Reads the current element to its end. */
    static String read(Xml xml) {
        WordText content = new WordText(xml);
        xml.forEachChild(content::element);
        return content.text.toString();
    }

    private void element(String name) {
        switch (name) {
            case "del", "moveFrom", "pPr", "instrText", "Fallback" -> {}
            case "r" -> run();
            case "t" -> append(xml.text());
            case "tab", "br", "cr" -> append(" ");
            case "noBreakHyphen" -> append("-");
            case "sym", "object", "drawing", "pict" -> append(String.valueOf(Cell.OBJECT));
            // Parts of an equation whose digits would otherwise run together.
            case "sup" -> append(Text.superscript(read(xml)));
            case "den" -> append("/" + read(xml));
            case "rad" -> append("\u221A" + read(xml));
            case "p" -> append(read(xml) + " ");
            default -> xml.forEachChild(this::element);
        }
    }

    private void run() {
        Map<String, String> style = new HashMap<>();
        WordText run = new WordText(xml);
        xml.forEachChild(name -> {
            if (name.equals("rPr")) {
                xml.forEachChild(property -> style.put(property, xml.attribute("val")));
            } else {
                run.element(name);
            }
        });
        String content = run.text.toString();
        if (!OFF.contains(style.getOrDefault("strike", "off")) && !content.isBlank()) {
            // Struck through by hand, not deleted: it must not pass for a value.
            append("~~" + content + "~~");
        } else if (OFF.contains(style.getOrDefault("vanish", "off"))) {
            append("superscript".equals(style.get("vertAlign")) ? Text.superscript(content) : content);
        }
    }

    private void append(String more) {
        Xml.appendBounded(text, more);
    }
}
