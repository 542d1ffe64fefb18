package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over streaming XML that reads no document type and no external entity. */
public final class Xml {
    private final String file;
    private final XMLStreamReader reader;
    private int depth;
    private long bytesInToken;

    public Xml(String file, byte[] bytes) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs bound depth and even &amp; so tightly that real documents fail. Ours are the same on every JDK.
        for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes) {
                @Override
                public synchronized int read(byte[] into, int offset, int length) {
                    bytesInToken += length;
                    Limit.XML_TOKEN.check(bytesInToken, file);
                    return super.read(into, offset, length);
                }
            });
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Calls back at each child element of the current one, and passes over whatever the callback leaves unread. */
    public void forEachChild(Consumer<String> child) {
        int level = depth;
        for (int event = 0; depth >= level && event != XMLStreamConstants.END_DOCUMENT; ) {
            event = next();
            if (event == XMLStreamConstants.START_ELEMENT && depth == level + 1) {
                child.accept(reader.getLocalName());
            }
        }
    }

    /** Calls back at each element with this name inside the current one. */
    public void forEach(String name, Runnable element) {
        forEachChild(child -> {
            if (child.equals(name)) {
                element.run();
            } else {
                forEach(name, element);
            }
        });
    }

    /** The current element's text, cut off just past the length that a cell may have. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int level = depth;
        for (int event = next(); depth >= level; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                appendBounded(text, reader.getText());
            }
        }
        return text.toString();
    }

    /** Stops just past the limit on a cell, which then refuses the text only if its table is the one wanted. */
    public static void appendBounded(StringBuilder text, CharSequence more) {
        text.append(more, 0, Math.max(0, Math.min(more.length(), Limit.CELL_LENGTH.max() + 1 - text.length())));
    }

    /** An attribute of the current element, in any namespace, or the empty string. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    private int next() {
        bytesInToken = 0;
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(++depth, file);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD) {
                throw new Refusal(
                        Tag.FILE,
                        file
                                + " declares an XML document type, which could pull in external entities. Save it again from Word or Excel");
            }
            return event;
        } catch (XMLStreamException | java.util.MissingResourceException e) {
            throw malformed(e);
        }
    }

    private Refusal malformed(Exception cause) {
        return new Refusal(
                Tag.FILE,
                file + " holds malformed XML (" + Phrases.show(String.valueOf(cause.getMessage()))
                        + "). Save it again from Word or Excel");
    }
}
