package dev.spectable.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the POM tells javac or kapt, in whichever plugin and execution it says so. */
final class CompilerSettings {
    private static final Pattern PATH_OPTION = Pattern.compile("(?s)\\s*(?:-A)?spectable\\.path=(.*)");

    private final MavenProject project;
    private final List<Xpp3Dom> elements = new ArrayList<>();

    CompilerSettings(MavenProject project) {
        this.project = project;
        for (Plugin plugin : project.getBuildPlugins()) {
            collect(plugin.getConfiguration());
            plugin.getExecutions().forEach(execution -> collect(execution.getConfiguration()));
        }
    }

    /** The folders of {@code spectable.path}. A forked compiler starts in the project's folder, and others where Maven did. */
    List<Path> tableFolders() {
        return elements.stream()
                .flatMap(element -> Arrays.stream(pathOption(element).split(",", -1)))
                .filter(folder -> !folder.isBlank())
                .map(folder -> Path.of(folder.strip()))
                .flatMap(folder -> Stream.of(project.getBasedir().toPath().resolve(folder), folder.toAbsolutePath()))
                .map(Path::normalize)
                .filter(Files::isDirectory)
                .distinct()
                .toList();
    }

    /** The processor path, each entry as {@code group:artifact:jar:version}. */
    List<String> processors() {
        return elements.stream()
                .filter(element -> element.getName().equals("annotationProcessorPaths"))
                .flatMap(paths -> Arrays.stream(paths.getChildren()))
                .flatMap(this::coordinates)
                .distinct()
                .toList();
    }

    private Stream<String> coordinates(Xpp3Dom path) {
        String name = text(path, "groupId") + ":" + text(path, "artifactId");
        String classifier = text(path, "classifier");
        String kind = name + ":jar" + (classifier.isEmpty() ? "" : ":" + classifier);
        Artifact managed = project.getManagedVersionMap().get(kind);
        String version =
                text(path, "version").isEmpty() && managed != null ? managed.getVersion() : text(path, "version");
        return version.isEmpty() ? Stream.of() : Stream.of(kind + ":" + version);
    }

    private static String pathOption(Xpp3Dom element) {
        String value = Objects.requireNonNullElse(element.getValue(), "");
        Matcher option = PATH_OPTION.matcher(value);
        return option.matches() ? option.group(1) : element.getName().equals("Aspectable.path") ? value : "";
    }

    private static String text(Xpp3Dom parent, String name) {
        Xpp3Dom child = parent.getChild(name);
        return child == null || child.getValue() == null ? "" : child.getValue().strip();
    }

    private void collect(@Nullable Object configuration) {
        if (configuration instanceof Xpp3Dom element) {
            elements.add(element);
            Arrays.stream(element.getChildren()).forEach(this::collect);
        }
    }
}
