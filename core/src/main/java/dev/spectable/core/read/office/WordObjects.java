package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.math.EquationObject;
import dev.spectable.core.read.math.Metafile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Embedded objects and pictures, which may be equations. Each is opened at most once, and only when it is wanted. */
final class WordObjects {
    private static final List<String> CROPS =
            List.of("l", "t", "r", "b", "cropleft", "croptop", "cropright", "cropbottom");

    /** What the markup of one object says. */
    private static final class Found {
        String program = "";
        String object = "";
        String picture = "";
        int pictures;
        String obstacle = "";
    }

    private final OfficeArchive archive;
    private final OfficeArchive.Relations relations;
    private final Map<String, Span> spansByPart = new HashMap<>();

    WordObjects(OfficeArchive archive, OfficeArchive.Relations relations) {
        this.archive = archive;
        this.relations = relations;
    }

    /** Reads an {@code object}, {@code pict} or {@code drawing}; {@code textBox} is called at each text box in it. */
    Supplier<Span> read(Xml xml, Runnable textBox) {
        Found found = new Found();
        survey(xml, found, textBox);
        return () -> open(found);
    }

    private static void survey(Xml xml, Found found, Runnable textBox) {
        xml.forEachChild(name -> {
            switch (name) {
                case "OLEObject", "objectEmbed" -> {
                    found.program = xml.attribute("ProgID") + xml.attribute("progId");
                    found.object = xml.attribute("id");
                }
                case "imagedata", "blip" -> {
                    found.picture = xml.attribute(name.equals("blip") ? "embed" : "id");
                    found.pictures++;
                    noteCrop(xml, found);
                }
                case "srcRect" -> noteCrop(xml, found);
                case "anchor", "group", "wgp", "wpc", "line", "rect", "oval" -> found.obstacle = "a drawing";
                case "txbxContent" -> {
                    found.obstacle = "a text box";
                    textBox.run();
                    return;
                }
                default -> {}
            }
            survey(xml, found, textBox);
        });
    }

    private static void noteCrop(Xml xml, Found found) {
        if (CROPS.stream()
                .map(xml::attribute)
                .anyMatch(crop -> !crop.isEmpty() && !crop.equals("0") && !crop.startsWith("-"))) {
            found.obstacle = "a cropped picture";
        }
    }

    private Span open(Found found) {
        String object = relations.ofId(found.object);
        String picture = relations.ofId(found.picture);
        if (!found.obstacle.isEmpty()) {
            return Span.unreadable(found.obstacle);
        }
        if (!found.program.isEmpty() && !found.program.startsWith("Equation")) {
            return Span.unreadable("an embedded object of " + Phrases.quote(found.program));
        }
        if (archive.has(object)) {
            return spansByPart.computeIfAbsent(object, part -> EquationObject.read(archive.bytes(part)));
        }
        if (found.pictures == 1 && archive.has(picture)) {
            return spansByPart.computeIfAbsent(picture, part -> Metafile.read(archive.bytes(part)));
        }
        return Span.unreadable(found.pictures == 0 ? "an object or a drawing" : "a picture");
    }
}
