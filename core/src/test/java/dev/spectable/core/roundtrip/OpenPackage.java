package dev.spectable.core.roundtrip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The container that Word and Excel share (ECMA-376, part 2). */
final class OpenPackage {
    static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    private OpenPackage() {}

    /** A part, with the kind of relationship by which the main part names it. */
    record Part(String name, String kind, String xml) {}

    static byte[] of(String folder, Part main, List<Part> others) {
        Map<String, byte[]> entries = new HashMap<>();
        entries.put(
                "[Content_Types].xml",
                Renderer.utf8("<Types xmlns='" + SCHEMAS + "package/2006/content-types'>"
                        + "<Default Extension='xml' ContentType='application/xml'/></Types>"));
        entries.put("_rels/.rels", relationships(folder + "/", List.of(main)));
        entries.put(folder + "/_rels/" + main.name() + ".rels", relationships("", others));
        entries.put(folder + "/" + main.name(), Renderer.utf8(main.xml()));
        others.forEach(part -> entries.put(folder + "/" + part.name(), Renderer.utf8(part.xml())));
        return Renderer.zip(entries);
    }

    private static byte[] relationships(String folder, List<Part> parts) {
        StringBuilder xml = new StringBuilder("<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>");
        for (int i = 0; i < parts.size(); i++) {
            xml.append("<Relationship Id='rId%d' Type='%sofficeDocument/2006/relationships/%s' Target='%s'/>"
                    .formatted(
                            i + 1,
                            SCHEMAS,
                            parts.get(i).kind(),
                            folder + parts.get(i).name()));
        }
        return Renderer.utf8(xml + "</Relationships>");
    }
}
