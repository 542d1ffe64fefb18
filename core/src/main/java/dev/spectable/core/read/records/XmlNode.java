package dev.spectable.core.read.records;

import java.util.List;
import java.util.Map;

/** A piece of an XML document. Names have no prefix. */
sealed interface XmlNode {
    /** The name of the element that stands for an entity whose text is in another file. */
    String EXTERNAL = "&";

    record Characters(String text) implements XmlNode {}

    /** {@code line} is the one on which the start tag ends. */
    record Tagged(String name, Map<String, String> attributes, List<XmlNode> content, int line) implements XmlNode {
        String attribute(String key) {
            return attributes.getOrDefault(key, "");
        }

        List<Tagged> children() {
            return content.stream()
                    .filter(Tagged.class::isInstance)
                    .map(Tagged.class::cast)
                    .toList();
        }

        List<Tagged> children(String wanted) {
            return children().stream()
                    .filter(child -> child.name.equals(wanted))
                    .toList();
        }

        boolean contains(String wanted) {
            return children().stream().anyMatch(child -> child.name.equals(wanted) || child.contains(wanted));
        }

        /** The text directly inside, without that of the children. */
        String ownText() {
            StringBuilder text = new StringBuilder();
            for (XmlNode node : content) {
                if (node instanceof Characters characters) {
                    text.append(characters.text());
                }
            }
            return text.toString();
        }

        boolean isInAnotherFile() {
            return name.equals(EXTERNAL) || (name.equals("include") && attributes.containsKey("href"));
        }
    }
}
