package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.markup.HtmlReader;
import dev.spectable.core.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML: the tables of an RFC's source, or else lists of records, whose elements and attributes are the fields. */
public final class XmlReader {
    private static final Pattern ENCODING = Pattern.compile("\\A\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([\\w-]++)");
    private static final Pattern SOURCE_LINE_BREAK = Pattern.compile("(?<!\\s)[ \\t]*+\\n\\s*+");
    private static final int DECLARATION_LENGTH = 200;

    /** Markup that may stand in a field's text without changing it. */
    private static final Set<String> HARMLESS = Set.of("b", "i", "em", "strong", "tt", "code", "a");

    private static final Set<String> LINE_BREAKS = Set.of("br", "p", "paragraph");
    private static final Set<String> MEANINGFUL = Set.of("sup", "del", "strike");
    private static final String REFERENCE = "xref";
    private static final String ELSEWHERE = "an entity or an include, whose text is not in this file";

    private XmlReader() {}

    public static Document read(SourceFile file) {
        Matcher declared = ENCODING.matcher(new String(
                file.bytes(), 0, Math.min(file.bytes().length, DECLARATION_LENGTH), StandardCharsets.ISO_8859_1));
        String text = file.text(declared.find() ? declared.group(1) : "");
        XmlNode.Tagged root = XmlTree.parse(file.name(), withDeclarationFirst(text));
        if (root.name().equals("html")) {
            return HtmlReader.read(file);
        }
        boolean hasRecords = root.contains(RecordLists.RECORD);
        if (root.name().equals("rfc") || (!hasRecords && (root.contains("ttcol") || root.contains("td")))) {
            return RfcXml.read(file.name(), root);
        }
        return RecordLists.inXml(file.name(), root.name(), data(root), hasRecords);
    }

    /**
     * Blank lines above the declaration are an error to a parser. They move below it, so that lines keep their numbers.
     */
    private static String withDeclarationFirst(String text) {
        int start = text.length() - text.stripLeading().length();
        int end = text.indexOf("?>", start) + 2;
        return start > 0 && text.startsWith("<?xml", start) && end > start
                ? text.substring(start, end) + text.substring(0, start) + text.substring(end)
                : text;
    }

    private static Data data(XmlNode.Tagged element) {
        if (element.isInAnotherFile()) {
            return new Data.Unreadable(ELSEWHERE, element.line());
        }
        if (isReference(element)) {
            String target = element.attribute("data");
            return target.isEmpty() ? text(element) : scalar(target, element);
        }
        List<XmlNode.Tagged> children = element.children();
        boolean isText = !element.name().equals(RecordLists.RECORD)
                && (children.stream().allMatch(XmlReader::isInline) || isProse(element));
        List<Data.Field> fields = new ArrayList<>();
        if (isText || !element.ownText().isBlank()) {
            Data text = isText ? text(element) : scalar(element.ownText().strip(), element);
            if (element.attributes().isEmpty() && isText) {
                return text;
            }
            if (!(text instanceof Data.Scalar scalar && scalar.text().isEmpty())) {
                fields.add(new Data.Field("", text));
            }
        }
        Map<String, List<Data>> groups = isText ? Map.of() : groups(children);
        element.attributes()
                .forEach((name, value) -> fields.add(
                        new Data.Field(groups.containsKey(name) ? "@" + name : name, scalar(value, element))));
        groups.forEach((name, group) -> fields.add(new Data.Field(
                name,
                group.size() > 1 || name.equals(RecordLists.RECORD)
                        ? new Data.Items(group, group.get(0).line())
                        : group.get(0))));
        return new Data.Fields(fields, element.line());
    }

    /** What is included from another file could belong to any of the groups, so it joins them all. */
    private static Map<String, List<Data>> groups(List<XmlNode.Tagged> children) {
        Map<String, List<Data>> groups = new LinkedHashMap<>();
        children.stream()
                .filter(child -> !child.isInAnotherFile())
                .forEach(child -> groups.computeIfAbsent(child.name(), name -> new ArrayList<>())
                        .add(data(child)));
        children.stream()
                .filter(XmlNode.Tagged::isInAnotherFile)
                .findFirst()
                .ifPresent(missing -> groups.values().forEach(group -> group.add(data(missing))));
        return groups;
    }

    /** Text with markup in it, and not a list with a stray character or an undeclared entity between its records. */
    private static boolean isProse(XmlNode.Tagged element) {
        return element.ownText().codePoints().anyMatch(Character::isLetterOrDigit)
                && element.children().stream()
                        .allMatch(child -> isInline(child) || child.children().isEmpty());
    }

    private static boolean isInline(XmlNode.Tagged element) {
        return isReference(element)
                || element.isInAnotherFile()
                || (element.attributes().isEmpty()
                        && (element.name().equals("br")
                                || element.name().equals("paragraph")
                                || MEANINGFUL.contains(element.name())));
    }

    /** IANA's {@code <xref type="rfc" data="rfc793"/>}. */
    private static boolean isReference(XmlNode.Tagged element) {
        return element.name().equals(REFERENCE) && element.attributes().containsKey("type");
    }

    private static Data text(XmlNode.Tagged element) {
        StringBuilder text = new StringBuilder();
        return appendContent(element, text)
                .<Data>map(reason -> new Data.Unreadable(reason, element.line()))
                .orElseGet(() -> scalar(text.toString().strip(), element));
    }

    /** Gives the reason why the content is more than text, if it is. */
    private static Optional<String> appendContent(XmlNode.Tagged element, StringBuilder text) {
        for (XmlNode node : element.content()) {
            if (node instanceof XmlNode.Characters characters) {
                text.append(SOURCE_LINE_BREAK.matcher(characters.text()).replaceAll(" "));
            } else if (node instanceof XmlNode.Tagged child) {
                Optional<String> reason = appendChild(child, text);
                if (reason.isPresent()) {
                    return reason;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> appendChild(XmlNode.Tagged child, StringBuilder text) {
        if (isReference(child)) {
            String label = Text.oneLine(child.ownText());
            text.append('[')
                    .append(label.isEmpty() ? child.attribute("data") : label)
                    .append(']');
            return Optional.empty();
        }
        if (HARMLESS.contains(child.name())) {
            return appendContent(child, text);
        }
        if (LINE_BREAKS.contains(child.name())) {
            Optional<String> reason = appendContent(child, text.append('\n'));
            text.append(child.content().isEmpty() ? "" : "\n");
            return reason;
        }
        return Optional.of(child.isInAnotherFile() ? ELSEWHERE : "the element <" + Phrases.show(child.name()) + ">");
    }

    private static Data scalar(String text, XmlNode.Tagged element) {
        return text.indexOf(Cell.OBJECT) < 0
                ? new Data.Scalar(text, element.line())
                : new Data.Unreadable(ELSEWHERE, element.line());
    }
}
