package dev.spectable.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * A project's main code or its tests.
 *
 * @param copied whether Maven has already copied the resources when the plugin runs
 * @param generated the folder, within the build folder, under which compilers put what processors write
 */
record SourceSet(
        String name, List<Path> roots, List<Resource> resources, Path output, boolean copied, String generated) {
    static List<SourceSet> of(MavenProject project) {
        return List.of(
                new SourceSet(
                        "main",
                        paths(project.getCompileSourceRoots()),
                        project.getResources(),
                        Path.of(project.getBuild().getOutputDirectory()),
                        true,
                        "generated-sources"),
                new SourceSet(
                        "test",
                        paths(project.getTestCompileSourceRoots()),
                        project.getTestResources(),
                        Path.of(project.getBuild().getTestOutputDirectory()),
                        false,
                        "generated-test-sources"));
    }

    private static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }
}
