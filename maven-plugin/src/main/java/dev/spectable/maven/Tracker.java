package dev.spectable.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** Compares every place in which the processor looks for a table with what the last build saw there. */
final class Tracker {
    private final MavenProject project;
    private final Path buildFolder;

    Tracker(MavenProject project) {
        this.project = project;
        this.buildFolder = Path.of(project.getBuild().getDirectory());
    }

    /** The names of the source sets whose compiled code was out of date, and is now gone. */
    List<String> track(List<Path> classPath, List<Path> processorPath) throws IOException {
        Fingerprint inputs = new Fingerprint();
        for (Path entry : classPath) {
            inputs.addContents(entry, TableFiles::couldBeOne);
        }
        for (Path entry : processorPath) {
            inputs.addContents(entry, name -> true);
        }
        for (Path folder : new CompilerSettings(project).tableFolders()) {
            inputs.addFiles(TableFiles.under(folder, buildFolder));
        }
        List<String> outdated = new ArrayList<>();
        // Tests see the main tables too, so their fingerprint goes on from the main one.
        for (SourceSet sources : SourceSet.of(project)) {
            if (track(sources, inputs)) {
                outdated.add(sources.name());
            }
        }
        return outdated;
    }

    private boolean track(SourceSet sources, Fingerprint inputs) throws IOException {
        Path state = Files.createDirectories(buildFolder.resolve("spectable"));
        ResourceCopies copies = new ResourceCopies(sources, project.getBasedir().toPath());
        copies.bringUpToDate(state.resolve(sources.name() + "-copies"));
        inputs.addFiles(copies.inputs());
        for (Path root : sources.roots()) {
            inputs.addFiles(TableFiles.under(root, buildFolder));
        }
        Path record = state.resolve(sources.name() + "-fingerprint");
        String now = inputs.value();
        if (Files.exists(record) && Files.readString(record).equals(now)) {
            return false;
        }
        // In this order, a build that fails or is interrupted leaves no old code that passes for new.
        boolean deleted = CompiledCode.delete(sources, buildFolder);
        Files.writeString(record, now);
        return deleted;
    }
}
