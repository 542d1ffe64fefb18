package dev.spectable.core.roundtrip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one format, by that format's own rules and with no regard to its reader. */
interface Renderer {
    String extension();

    Set<Decoration> decorations();

    byte[] render(Paper paper);

    /** What a user writes after {@code #}. */
    default String selector(Paper paper) {
        if (!decorations().contains(Decoration.NEIGHBOURS)) {
            return "";
        }
        Specimen wanted = paper.wanted();
        return paper.oneOf("Table " + wanted.number(), wanted.caption(), wanted.name());
    }

    static Set<Decoration> allBut(Decoration... missing) {
        Set<Decoration> all = EnumSet.allOf(Decoration.class);
        List.of(missing).forEach(all::remove);
        return all;
    }

    static byte[] utf8(CharSequence text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
