package dev.spectable.maven;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.model.Resource;

/** The copies of tables among the classes, which are what the processor reads. Maven never deletes one. */
final class ResourceCopies {
    private record Original(Path file, boolean filtered) {}

    private final SourceSet sources;
    private final Map<Path, List<Original>> originalsByCopy = new TreeMap<>();

    ResourceCopies(SourceSet sources, Path projectFolder) {
        this.sources = sources;
        for (Resource resource : sources.resources()) {
            Path folder = projectFolder.resolve(resource.getDirectory());
            Path target = sources.output().resolve(Objects.requireNonNullElse(resource.getTargetPath(), ""));
            for (String name : TableFiles.names(folder, resource.getIncludes(), resource.getExcludes())) {
                if (TableFiles.couldBeOne(name)) {
                    originalsByCopy
                            .computeIfAbsent(target.resolve(name), copy -> new ArrayList<>())
                            .add(new Original(folder.resolve(name), resource.isFiltering()));
                }
            }
        }
    }

    /** The files whose content decides what the processor will read. */
    List<Path> inputs() {
        List<Path> files = new ArrayList<>();
        originalsByCopy.forEach((copy, originals) -> {
            originals.forEach(original -> files.add(original.file()));
            if (sources.copied() && Files.exists(copy)) {
                files.add(copy);
            }
        });
        return files;
    }

    /** The record lists the last build's copies, so that no file of another plugin's making is deleted. */
    void bringUpToDate(Path record) throws IOException {
        for (String name : Files.exists(record) ? Files.readAllLines(record) : List.<String>of()) {
            Path copy = sources.output().resolve(name);
            if (!originalsByCopy.containsKey(copy)) {
                Files.deleteIfExists(copy);
            }
        }
        List<String> names = new ArrayList<>();
        for (Map.Entry<Path, List<Original>> entry : originalsByCopy.entrySet()) {
            Path copy = entry.getKey();
            names.add(sources.output().relativize(copy).toString());
            // Older resource plugins keep a copy that is newer than its original.
            if (Files.exists(copy) && !couldComeFrom(copy, entry.getValue())) {
                Files.copy(entry.getValue().get(0).file(), copy, REPLACE_EXISTING);
            }
        }
        Files.write(record, names);
    }

    private static boolean couldComeFrom(Path copy, List<Original> originals) throws IOException {
        for (Original original : originals) {
            if (original.filtered() || Files.mismatch(original.file(), copy) < 0) {
                return true;
            }
        }
        return false;
    }
}
