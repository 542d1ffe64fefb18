package dev.spectable.core.read.math;

import dev.spectable.core.read.common.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * An element of a Word equation, held whole because its properties decide how its arguments are read.
 *
 * @param value its text, its {@code val}, or for a font or a symbol the font's name
 */
record OmmlElement(String name, String value, List<OmmlElement> children) {
    private static final int MAX_ELEMENTS = 100_000;
    private static final Set<String> OFF = Set.of("0", "off", "false");
    private static final OmmlElement MISSING = new OmmlElement("", "", List.of());

    /** Reads what is inside the current element. */
    static OmmlElement read(Xml xml) {
        return new Reader(xml).element("oMath");
    }

    /** The first child of this name, or an empty element. */
    OmmlElement child(String wanted) {
        for (OmmlElement child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return MISSING;
    }

    List<OmmlElement> all(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    boolean has(String wanted) {
        return !child(wanted).name.isEmpty();
    }

    /** A switch is on when it is present, unless its value says otherwise. */
    boolean isOn(String wanted) {
        return has(wanted) && !OFF.contains(child(wanted).value);
    }

    String valueOf(String wanted, String otherwise) {
        return has(wanted) ? child(wanted).value : otherwise;
    }

    OmmlElement properties() {
        return child(name + "Pr");
    }

    private static final class Reader {
        private final Xml xml;
        private int size;

        Reader(Xml xml) {
            this.xml = xml;
        }

        OmmlElement element(String name) {
            String value = switch (name) {
                case "t" -> xml.text();
                case "rFonts" -> xml.attribute("ascii");
                case "sym" -> xml.attribute("font");
                default -> xml.attribute("val");
            };
            size += 1 + value.length() / 16;
            if (size > MAX_ELEMENTS) {
                throw new NotUnderstood("an equation past the limit of " + MAX_ELEMENTS + " elements");
            }
            List<OmmlElement> children = new ArrayList<>();
            if (name.equals("sym")) {
                children.add(new OmmlElement("char", xml.attribute("char"), List.of()));
            } else if (!name.equals("t")) {
                xml.forEachChild(child -> children.add(element(child)));
            }
            return new OmmlElement(name, value, children);
        }
    }
}
