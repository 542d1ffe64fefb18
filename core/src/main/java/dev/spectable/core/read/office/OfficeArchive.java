package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.Xml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The XML parts of a Word or Excel file. */
final class OfficeArchive {
    private final String file;
    private final Map<String, byte[]> parts = new HashMap<>();

    /** Unpacks the parts whose names match. The others count towards the limit too, since skipping inflates them. */
    OfficeArchive(SourceFile source, Pattern wanted) {
        file = source.name();
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(source.bytes()), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                boolean keep = wanted.matcher(entry.getName()).matches();
                ByteArrayOutputStream part = new ByteArrayOutputStream();
                for (int count = zip.read(buffer); count >= 0; count = zip.read(buffer)) {
                    unpacked += count;
                    Limit.UNPACKED_SIZE.check(unpacked, file);
                    part.write(buffer, 0, keep ? count : 0);
                }
                if (keep) {
                    parts.put(entry.getName(), part.toByteArray());
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged("its zip archive is broken");
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    Xml open(String part) {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw damaged("it has no " + Phrases.show(part));
        }
        return new Xml(file, bytes);
    }

    Refusal damaged(String reason) {
        return new Refusal(
                Tag.FILE,
                file + " is not a readable Office file: " + reason
                        + ". Save it again as .docx or .xlsx, with no password, and keep Maven's resource filtering away from it");
    }
}
