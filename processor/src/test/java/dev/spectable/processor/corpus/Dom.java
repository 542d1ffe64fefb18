package dev.spectable.processor.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Elements by their local names. */
final class Dom {
    private Dom() {}

    static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** Also those inside content controls. */
    static List<Element> children(Node parent, String name) {
        return children(parent).stream()
                .flatMap(child ->
                        child.getLocalName().startsWith("sdt") ? children(child, name).stream() : Stream.of(child))
                .filter(child -> child.getLocalName().equals(name))
                .toList();
    }

    static Optional<Element> find(Element from, String path) {
        Optional<Element> found = Optional.of(from);
        for (String name : path.split("/", -1)) {
            found = found.flatMap(parent -> children(parent, name).stream().findFirst());
        }
        return found;
    }

    /** The val attribute at the path: empty text for an element without one. */
    static Optional<String> value(Element from, String path) {
        return find(from, path).map(element -> attribute(element, "val"));
    }

    static boolean isOn(Element from, String path) {
        return value(from, path)
                .filter(value -> !value.equals("0") && !value.equals("false"))
                .isPresent();
    }

    static String attribute(Element element, String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }
}
