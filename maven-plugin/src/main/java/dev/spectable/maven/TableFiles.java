package dev.spectable.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.codehaus.plexus.util.DirectoryScanner;

/** Finds the files that could be tables. Which of them an interface names is known only to the compiler. */
final class TableFiles {
    /** Those that the processor reads. A test holds the two lists together. */
    static final Set<String> EXTENSIONS = Set.of(
            "csv",
            "tsv",
            "tab",
            "txt",
            "text",
            "md",
            "markdown",
            "html",
            "htm",
            "xhtml",
            "docx",
            "docm",
            "xlsx",
            "xlsm",
            "pdf",
            "doc",
            "zip",
            "xml",
            "json",
            "yaml",
            "yml",
            "adoc",
            "asciidoc",
            "tex");

    private TableFiles() {}

    static boolean couldBeOne(String name) {
        return EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    /** Without what the build itself writes, unless the folder is a part of that. */
    static List<Path> under(Path folder, Path buildFolder) {
        List<String> excludes = buildFolder.startsWith(folder) && !buildFolder.equals(folder)
                ? List.of(folder.relativize(buildFolder) + "/**")
                : List.of();
        return names(folder, List.of(), excludes).stream()
                .filter(TableFiles::couldBeOne)
                .map(folder::resolve)
                .toList();
    }

    /** The files that Maven's patterns pick, relative to the folder and in order. */
    static List<String> names(Path folder, List<String> includes, List<String> excludes) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(folder.toFile());
        if (!includes.isEmpty()) {
            scanner.setIncludes(includes.toArray(String[]::new));
        }
        scanner.setExcludes(excludes.toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        return Arrays.stream(scanner.getIncludedFiles()).sorted().toList();
    }
}
