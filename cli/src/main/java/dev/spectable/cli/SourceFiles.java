package dev.spectable.cli;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes new source files: all of them, or none when one is in the way. */
final class SourceFiles {
    private SourceFiles() {}

    static Set<Path> write(Path folder, Map<String, String> sourcesByType, boolean overwrite) {
        Map<Path, String> files = new LinkedHashMap<>();
        sourcesByType.forEach((type, source) -> files.put(folder.resolve(type + ".java"), source));
        List<Path> existing = files.keySet().stream()
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!overwrite && !existing.isEmpty()) {
            throw new Refusal(
                    Tag.FILE,
                    "nothing was written, as it would overwrite " + Phrases.list(existing)
                            + ". Choose another name or folder, or pass --force");
        }
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Files.writeString(file.getKey(), file.getValue());
            }
        } catch (IOException e) {
            throw new Refusal(
                    Tag.FILE,
                    "could not write in " + folder + " (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                            + "). Give -d a folder that you may write in");
        }
        return files.keySet();
    }
}
