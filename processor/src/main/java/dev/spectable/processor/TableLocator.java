package dev.spectable.processor;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.TableFileCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds a table's file wherever the build has put it. Each build tool exposes resources in a different place. */
final class TableLocator {
    static final String PATH_OPTION = "spectable.path";

    /** One place to look. It throws when the file is not there. */
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final ProcessingEnvironment environment;
    private final TypeElement type;
    private final TableFileCache files;
    private final Problems problems;

    TableLocator(ProcessingEnvironment environment, TypeElement type, TableFileCache files, Problems problems) {
        this.files = files;
        this.environment = environment;
        this.type = type;
        this.problems = problems;
    }

    Grid read(TableSource source) {
        TableSource checked = new TableSource(checkedPath(source.path()), source.caption(), source.encoding());
        TableFile file = files.open(String.valueOf(module()), checked, () -> bytes(checked.file()));
        Grid grid = file.read(source.caption());
        file.assumption().ifPresent(assumption -> problems.note(Tag.ENCODING, Site.INTERFACE, assumption));
        grid.doubts().forEach(doubt -> problems.warning(doubt.tag(), Site.INTERFACE, doubt.message()));
        return grid;
    }

    private static String checkedPath(String path) {
        List<String> segments = Arrays.stream(path.split("/", -1))
                .filter(segment -> !segment.equals("."))
                .toList();
        if (segments.isEmpty()
                || segments.contains("..")
                || segments.contains("")
                || path.contains("\\")
                || path.matches("(?s)[A-Za-z]+:[^ ].*")
                || path.matches("(?is).*%(?:2e|2f|5c).*")) {
            throw new Refusal(
                    Tag.FILE,
                    Phrases.quote(path)
                            + " must be a relative path that stays inside the places searched, with / between folders and no \"..\". To read from another folder, pass -A"
                            + PATH_OPTION + "=DIR");
        }
        return String.join("/", segments);
    }

    private byte[] bytes(String path) {
        Map<String, Opener> places = places(path);
        for (Opener place : places.values()) {
            try (InputStream in = place.open()) {
                byte[] bytes = in.readNBytes(Limit.FILE_SIZE.max() + 1);
                Limit.FILE_SIZE.check(bytes.length, path);
                return bytes;
            } catch (Refusal refusal) {
                throw refusal;
            } catch (IOException | RuntimeException notHere) {
                // Compilers signal a missing file, or a location that is not set, with all kinds of exception.
            }
        }
        throw new Refusal(
                Tag.MISSING,
                Phrases.quote(path) + " was not found. Tried: " + String.join(", ", places.keySet())
                        + ". With Maven, put it in src/main/resources; with Gradle, Android, IntelliJ or Bazel, pass -A"
                        + PATH_OPTION + "=DIR[,DIR]");
    }

    private Map<String, Opener> places(String path) {
        Map<String, Opener> places = new LinkedHashMap<>();
        for (String folder : Objects.requireNonNullElse(environment.getOptions().get(PATH_OPTION), "")
                .split(",", -1)) {
            if (!folder.isBlank()) {
                places.put(
                        folder.strip() + " (" + PATH_OPTION + ")",
                        () -> Files.newInputStream(Path.of(folder.strip()).resolve(path)));
            }
        }
        ModuleElement own = module();
        places.put("the class output (CLASS_OUTPUT)", resource(StandardLocation.CLASS_OUTPUT, "", path));
        places.put("the source path (SOURCE_PATH)", resource(StandardLocation.SOURCE_PATH, "", path));
        places.put("the class path (CLASS_PATH)", resource(StandardLocation.CLASS_PATH, "", path));
        if (own != null && !own.isUnnamed()) {
            for (ModuleElement.RequiresDirective requires : ElementFilter.requiresIn(own.getDirectives())) {
                String module = requires.getDependency().getQualifiedName().toString();
                if (!module.startsWith("java.")) {
                    places.put(
                            "module " + module + " (MODULE_PATH)",
                            resource(StandardLocation.MODULE_PATH, module + "/", path));
                }
            }
        }
        places.put(
                "the processor path (ANNOTATION_PROCESSOR_PATH)",
                resource(StandardLocation.ANNOTATION_PROCESSOR_PATH, "", path));
        return places;
    }

    private Opener resource(StandardLocation location, String module, String path) {
        return () -> environment.getFiler().getResource(location, module, path).openInputStream();
    }

    private @Nullable ModuleElement module() {
        return environment.getSourceVersion().compareTo(SourceVersion.RELEASE_8) > 0
                ? environment.getElementUtils().getModuleOf(type)
                : null;
    }
}
