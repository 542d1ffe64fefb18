package dev.spectable.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Makes the compiler run again when a table has been edited, added, renamed or deleted since the last build. */
@Mojo(
        name = "track",
        defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TrackMojo extends AbstractMojo {
    private final MavenProject project;
    private final MavenSession session;
    private final RepositorySystem repositories;

    /** Called by Maven. */
    @Inject
    public TrackMojo(MavenProject project, MavenSession session, RepositorySystem repositories) {
        this.project = project;
        this.session = session;
        this.repositories = repositories;
    }

    @Override
    public void execute() throws MojoExecutionException {
        try {
            for (String sources : new Tracker(project).track(classPath(), processorPath())) {
                getLog().info("A table or a processor has changed, so the " + sources + " code is compiled again");
            }
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException(
                    "Could not tell whether the tables have changed: " + e + ". Run mvn clean", e);
        }
    }

    private List<Path> classPath() {
        List<Path> entries = new ArrayList<>();
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getFile() != null && artifact.getArtifactHandler().isAddedToClasspath()) {
                entries.add(artifact.getFile().toPath());
            }
        }
        return entries;
    }

    private List<Path> processorPath() {
        List<Path> entries = new ArrayList<>();
        for (String coordinates : new CompilerSettings(project).processors()) {
            ArtifactRequest request =
                    new ArtifactRequest(new DefaultArtifact(coordinates), project.getRemoteProjectRepositories(), null);
            try {
                entries.add(repositories
                        .resolveArtifact(session.getRepositorySession(), request)
                        .getArtifact()
                        .getFile()
                        .toPath());
            } catch (ArtifactResolutionException e) {
                getLog().debug(coordinates + " is left for the compiler plugin to find or report", e);
            }
        }
        return entries;
    }
}
