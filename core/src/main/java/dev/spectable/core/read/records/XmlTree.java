package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML that may have a document type. Entities declared in the file are read, and no other file is opened. */
final class XmlTree extends DefaultHandler2 {
    private static final Limit ENTITIES = new Limit(
            100_000, "entities", "entity references, or 16 MB of text from them", "Write the entities' text out");
    private static final Pattern DECLARED = Pattern.compile("<!ENTITY\\s++([\\w.:-]++)");
    private static final Pattern REFERENCE =
            Pattern.compile("(?s)<!\\[CDATA\\[.*?(?:]]>|\\z)|<!--.*?(?:-->|\\z)|&([A-Za-z_][\\w.:-]*+);");

    private final String prefix;
    private final Deque<XmlNode.Tagged> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private boolean isAfterDocumentType;
    private int line = 1;
    private int count;

    private XmlTree(String file) {
        this.prefix = file + ":";
        open.push(new XmlNode.Tagged("", Map.of(), new ArrayList<>(), 1));
    }

    static XmlNode.Tagged parse(String file, String xml) {
        XmlTree tree = new XmlTree(file);
        try {
            tree.parser().parse(new InputSource(tree.source(withoutUndeclaredEntities(xml))));
            return tree.open.element().children().get(0);
        } catch (SAXParseException e) {
            if (String.valueOf(e.getMessage()).matches("(?s)JAXP0001000[1347].*")) {
                throw ENTITIES.exceeded(file);
            }
            throw malformed(file + ":" + Math.max(tree.line, e.getLineNumber()), e);
        } catch (SAXException | IOException | ParserConfigurationException | MissingResourceException e) {
            throw malformed(file, e);
        }
    }

    private static Refusal malformed(String where, Exception cause) {
        String reason = Phrases.show(String.valueOf(cause.getMessage())).replaceFirst("\\.$", "");
        return new Refusal(Tag.FILE, where + " is not valid XML: " + reason + ". Correct it, or fetch it again");
    }

    /** Document types in other files declare HTML's entities. Any other would vanish from an attribute in silence. */
    private static String withoutUndeclaredEntities(String xml) {
        Set<String> declared = new HashSet<>(List.of("amp", "lt", "gt", "quot", "apos"));
        DECLARED.matcher(xml).results().forEach(entity -> declared.add(entity.group(1)));
        return REFERENCE.matcher(xml).replaceAll(found -> {
            if (found.group(1) == null || declared.contains(found.group(1))) {
                return "$0";
            }
            String known = org.jsoup.nodes.Entities.getByName(found.group(1));
            return known.isEmpty()
                    ? String.valueOf(Cell.OBJECT)
                    : known.codePoints().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
        });
    }

    private XMLReader parser() throws SAXException, ParserConfigurationException {
        XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
        parser.setFeature("http://xml.org/sax/features/external-general-entities", false);
        parser.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Each JDK has other defaults.
        Map<String, Integer> limits = Map.of(
                "entityExpansionLimit", ENTITIES.max(),
                "totalEntitySizeLimit", Limit.TEXT_FILE_SIZE.max(),
                "maxGeneralEntitySizeLimit", 0,
                "maxParameterEntitySizeLimit", Limit.XML_TOKEN.max(),
                "entityReplacementLimit", Data.COUNT.max(),
                "elementAttributeLimit", Limit.COLUMNS.max(),
                "maxElementDepth", 0);
        for (Map.Entry<String, Integer> limit : limits.entrySet()) {
            parser.setProperty(
                    "http://www.oracle.com/xml/jaxp/properties/" + limit.getKey(),
                    limit.getValue().toString());
        }
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
        parser.setContentHandler(this);
        parser.setErrorHandler(this);
        return parser;
    }

    /** Some JDKs print a stack trace if the file ends inside its document type, so that end never reaches them. */
    private Reader source(String xml) {
        return new StringReader(xml) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                if (read < 0 && isAfterDocumentType && count == 0) {
                    throw new IOException("it ends before its first element");
                }
                return read;
            }
        };
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        isAfterDocumentType = true;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new LinkedHashMap<>(4);
        for (int i = 0; i < given.getLength(); i++) {
            String key = given.getQName(i);
            if (!key.startsWith("xmlns") && !key.startsWith("xsi:")) {
                boolean isAmbiguous = given.getIndex(local(key)) >= 0 || attributes.containsKey(local(key));
                attributes.put(isAmbiguous ? key : local(key), given.getValue(i));
            }
        }
        open.push(add(local(name), attributes));
        Limit.NESTING.check(open.size() - 1L, new Place(prefix, line));
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        endText();
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void skippedEntity(String name) {
        if (open.size() > 1) {
            add(XmlNode.EXTERNAL, Map.of());
        }
    }

    private XmlNode.Tagged add(String name, Map<String, String> attributes) {
        endText();
        // Inside an entity, the parser counts the entity's own lines.
        line = Math.max(line, locator == null ? 1 : locator.getLineNumber());
        count += 1 + attributes.size();
        Data.COUNT.check(count, new Place(prefix, line));
        XmlNode.Tagged element = new XmlNode.Tagged(name, attributes, new ArrayList<>(1), line);
        open.element().content().add(element);
        return element;
    }

    private void endText() {
        if (!text.isEmpty()) {
            String run = text.toString();
            open.element().content().add(new XmlNode.Characters(run.isBlank() ? run.intern() : run));
            text.setLength(0);
        }
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
