package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.read.common.Xml;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What WordprocessingML says the same way everywhere: wrappers, marks that print nothing, and plain values. */
final class WordMarkup {
    /** Reported in place of content that a wrapper does not give. */
    static final String PLACEHOLDER = "placeholder";

    private static final Set<String> WRAPPERS =
            names("document body sdtContent customXml smartTag ins moveTo hyperlink dir");

    private static final Set<String> UNPRINTED = names("del moveFrom delText delInstrText bookmarkStart bookmarkEnd"
            + " proofErr permStart permEnd commentRangeStart commentRangeEnd commentReference annotationRef"
            + " moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd customXmlInsRangeStart"
            + " customXmlInsRangeEnd customXmlDelRangeStart customXmlDelRangeEnd customXmlMoveFromRangeStart"
            + " customXmlMoveFromRangeEnd customXmlMoveToRangeStart customXmlMoveToRangeEnd smartTagPr customXmlPr"
            + " sdtEndPr sectPr background lastRenderedPageBreak softHyphen oMathParaPr fldData");

    private static final Pattern NUMBER = Pattern.compile("([-+]?\\d{1,9}(?:\\.\\d{1,9})?)(pt)?");

    private WordMarkup() {}

    static Set<String> names(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }

    /** Calls back at each child that may print, with tracked changes accepted and content controls unwrapped. */
    static void forEachContent(Xml xml, Consumer<String> content) {
        xml.forEachChild(name -> unwrap(xml, name, content));
    }

    private static void unwrap(Xml xml, String name, Consumer<String> content) {
        if (WRAPPERS.contains(name)) {
            forEachContent(xml, content);
        } else if (name.equals("sdt")) {
            xml.forEachChild(part -> {
                if (part.equals("sdtPr")) {
                    xml.forEach("showingPlcHdr", () -> {
                        if (isOn(xml)) {
                            content.accept(PLACEHOLDER);
                        }
                    });
                } else {
                    unwrap(xml, part, content);
                }
            });
        } else if (name.equals("AlternateContent")) {
            readFallback(xml, content);
        } else if (!UNPRINTED.contains(name)) {
            content.accept(name);
        }
    }

    /** The fallback prints the same as the choices, in markup that every version of Word knows. */
    private static void readFallback(Xml xml, Consumer<String> content) {
        boolean[] hasContent = {false};
        xml.forEachChild(branch -> {
            if (branch.equals("Fallback")) {
                forEachContent(xml, name -> {
                    hasContent[0] = true;
                    content.accept(name);
                });
            }
        });
        if (!hasContent[0]) {
            content.accept("AlternateContent");
        }
    }

    /** Worded to follow "which holds". */
    static String unknown(String name) {
        return name.equals(PLACEHOLDER)
                ? "the prompt of a form field that nobody filled in"
                : "the unknown Word markup <" + Phrases.show(name) + ">";
    }

    static String value(Xml xml) {
        return xml.attribute("val");
    }

    static boolean isOn(Xml xml) {
        return !isOff(value(xml));
    }

    static boolean isOff(String value) {
        return value.equals("0") || value.equals("false") || value.equals("off");
    }

    /** A count, or a length in half-points, which a strict file gives in points. */
    static int number(String value, int otherwise) {
        Matcher number = NUMBER.matcher(value);
        return number.matches()
                ? (int) Math.round(Double.parseDouble(number.group(1)) * (number.group(2) == null ? 1 : 2))
                : otherwise;
    }

    /** Whether the current {@code shd} element puts a colour behind the text. */
    static boolean isShaded(Xml xml) {
        String fill = xml.attribute("fill");
        boolean isPlainFill = fill.isEmpty() || fill.equals("auto") || fill.equalsIgnoreCase("FFFFFF");
        return !value(xml).equals("nil")
                && (!isPlainFill || value(xml).equals("solid") || value(xml).startsWith("pct"));
    }
}
