package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.archive.Signatures;
import dev.spectable.core.read.archive.Zip;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.common.Xml;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The parts of a Word or Excel file, and the relationships that lead from one to another. */
final class OfficeArchive {
    /** The parts that one part refers to. */
    record Relations(Map<String, String> partsById, Map<String, String> partsByType) {
        String ofId(String id) {
            return partsById.getOrDefault(id, "");
        }

        /** {@code usual} is where a file that names no such part may have it all the same. */
        String ofType(String type, String usual) {
            return partsByType.getOrDefault(type, usual);
        }
    }

    private final String file;
    private final Zip zip;
    private final Map<String, Zip.Entry> parts = new HashMap<>();

    OfficeArchive(SourceFile source) {
        file = source.name();
        if (Signatures.isCompoundFile(source.bytes())) {
            throw damaged("it has a password, or is in an older format");
        }
        zip = new Zip(source, this::damaged);
        long unpacked = 0;
        for (Zip.Entry entry : zip.entries()) {
            Limit.UNPACKED_SIZE.check(entry.size(), file);
            unpacked += entry.size();
            Limit.UNPACKED_SIZE.check(unpacked, file);
            if (parts.put(key(entry.name()), entry) != null && !entry.name().endsWith("/")) {
                throw damaged("it holds " + Phrases.show(entry.name()) + " twice");
            }
        }
    }

    String mainPart(String usual) {
        return relations("").ofType("officeDocument", usual);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    byte[] bytes(String part) {
        Zip.Entry entry = parts.get(key(part));
        if (entry == null) {
            throw damaged("it has no " + Phrases.show(part));
        }
        return zip.unpack(entry);
    }

    Xml open(String part) {
        return new Xml(file, bytes(part));
    }

    void ifPresent(String part, Consumer<Xml> reader) {
        if (has(part)) {
            reader.accept(open(part));
        }
    }

    /** Targets outside the file are left out. */
    Relations relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Relations relations = new Relations(new HashMap<>(), new HashMap<>());
        if (has(list)) {
            Xml xml = open(list);
            xml.forEach("Relationship", () -> {
                Limit.DEFINITIONS.check(
                        relations.partsById().size() + relations.partsByType().size(), file);
                if (!xml.attribute("TargetMode").equals("External")) {
                    String target = resolve(folder, xml.attribute("Target"));
                    String type = xml.attribute("Type");
                    relations.partsById().put(xml.attribute("Id"), target);
                    relations.partsByType().putIfAbsent(type.substring(type.lastIndexOf('/') + 1), target);
                }
            });
        }
        return relations;
    }

    Refusal damaged(String reason) {
        return new Refusal(
                Tag.FILE,
                file + " is not a readable Office file: " + reason + ". Save it again as .docx or .xlsx, with no"
                        + " password, and keep Maven's resource filtering away from it");
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    private static String key(String part) {
        return part.toLowerCase(Locale.ROOT);
    }
}
