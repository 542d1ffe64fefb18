package dev.spectable.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The names, sizes and checksums of files. Times are left out: a file moved into place keeps its old one. */
final class Fingerprint {
    private final StringBuilder lines = new StringBuilder();

    void addFiles(List<Path> files) throws IOException {
        for (Path file : files) {
            addFile(file.toString(), file);
        }
    }

    /** Of an entry of a class path. A module gives the same lines as a folder of classes and as a jar. */
    void addContents(Path entry, Predicate<String> wanted) throws IOException {
        Predicate<String> counts = wanted.and(name -> !name.startsWith("META-INF/maven/"));
        if (Files.isDirectory(entry)) {
            for (String name : TableFiles.names(entry, List.of(), List.of())) {
                String portable = name.replace('\\', '/');
                if (counts.test(portable)) {
                    addFile(portable, entry.resolve(name));
                }
            }
            return;
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            jar.stream()
                    .filter(file -> !file.isDirectory() && counts.test(file.getName()))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .forEach(file -> add(file.getName(), file.getSize(), file.getCrc()));
        } catch (ZipException notAJar) {
            addFile(entry.toString(), entry);
        }
    }

    String value() {
        return lines.toString();
    }

    private void addFile(String name, Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            add(name, size, checksum.getValue());
        }
    }

    private void add(String name, long size, long checksum) {
        lines.append(checksum).append(' ').append(size).append(' ').append(name).append('\n');
    }
}
