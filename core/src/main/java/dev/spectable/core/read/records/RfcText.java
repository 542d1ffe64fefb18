package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.CellBuilder;
import dev.spectable.core.model.document.Line;
import dev.spectable.core.model.document.Span;
import java.util.Set;

/** What the markup of an RFC's source prints. */
final class RfcText {
    private static final Set<String> INLINE =
            Set.of("em", "strong", "tt", "bcp14", "spanx", "b", "i", "bold", "italic");
    private static final Set<String> BLOCKS = Set.of("t", "p", "br", "vspace", "ul", "li", "dl", "dt", "dd");
    private static final Set<String> UNPRINTED = Set.of("iref", "cref");

    private final CellBuilder cell = new CellBuilder();

    private RfcText() {}

    static Cell cell(XmlNode.Tagged element, Place place) {
        Cell cell = of(element).build(place);
        return element.name().equals("th") ? cell.inHeadingStyle() : cell;
    }

    static String line(XmlNode.Tagged element) {
        return of(element).oneLine();
    }

    private static CellBuilder of(XmlNode.Tagged element) {
        RfcText text = new RfcText();
        text.addContent(element, Span.Kind.TEXT);
        return text.cell;
    }

    private void addContent(XmlNode.Tagged element, Span.Kind kind) {
        for (XmlNode node : element.content()) {
            if (node instanceof XmlNode.Tagged child) {
                add(child, kind);
            } else if (node instanceof XmlNode.Characters characters) {
                if (characters.text().indexOf(Cell.OBJECT) >= 0) {
                    cell.add(Span.unreadable("an entity that this file does not declare"));
                }
                cell.add(kind, characters.text());
            }
        }
    }

    private void add(XmlNode.Tagged element, Span.Kind kind) {
        String name = element.name();
        if (INLINE.contains(name)) {
            addContent(element, kind);
        } else if (BLOCKS.contains(name)) {
            cell.breakLine(Line.Start.PARAGRAPH);
            addContent(element, kind);
            cell.breakLine(Line.Start.PARAGRAPH);
        } else if ((name.equals("sup") || name.equals("sub")) && kind == Span.Kind.TEXT) {
            addContent(element, name.equals("sup") ? Span.Kind.RAISED : Span.Kind.LOWERED);
        } else if (name.equals("xref") || name.equals("eref") || name.equals("relref")) {
            addReference(element, kind);
        } else if (name.equals("contact")) {
            cell.add(kind, element.attribute("fullname"));
        } else if (!UNPRINTED.contains(name)) {
            cell.add(Span.unreadable(
                    element.isInAnotherFile()
                            ? "an entity or an include, whose text is not in this file"
                            : "the element <" + Phrases.show(name) + ">"));
        }
    }

    /** A published source states what a reference prints. In a draft, the target in brackets stands for it. */
    private void addReference(XmlNode.Tagged reference, Span.Kind kind) {
        if (!reference.ownText().isBlank() || !reference.children().isEmpty()) {
            addContent(reference, kind);
            return;
        }
        String derived = reference.attribute("derivedContent");
        String target = reference.attribute("target");
        boolean isCitation = derived.isEmpty()
                || derived.equals(target)
                || (reference.attribute("format").equals("default")
                        && !derived.contains(" ")
                        && !derived.contains("\u00A0"));
        String label = isCitation ? "[" + (derived.isEmpty() ? target : derived) + "]" : derived;
        String section = reference.attribute("section");
        String part = (section.matches("[A-Z].*") ? "Appendix " : "Section ") + section;
        cell.add(
                kind,
                section.isEmpty()
                        ? label
                        : switch (reference.attribute("sectionFormat")) {
                            case "bare" -> section;
                            case "comma" -> label + ", " + part;
                            case "parens" -> label + " (" + part + ")";
                            default -> part + " of " + label;
                        });
    }
}
