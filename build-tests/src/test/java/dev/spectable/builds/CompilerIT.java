package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.builds.Checkout.ANNOTATIONS;
import static dev.spectable.builds.Checkout.PROCESSOR;
import static dev.spectable.builds.Checkout.path;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The README's project under the compilers alone. */
final class CompilerIT {
    private Project project;

    @BeforeEach
    void pasteTheReadme(@TempDir Path folder) throws IOException {
        project = Project.fromReadme(folder);
    }

    @Test
    void javacForJava8InATurkishLocale() throws IOException {
        project.compile("--release", "8", "-J-Duser.language=tr", "-J-Duser.country=TR")
                .succeeded();
        project.assertPrintsAsInReadme("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class path", "source path", "jar"})
    void javacFindsTheTableWithoutBeingTold(String where) throws IOException {
        String classPath = where.equals("jar")
                ? project.moveTableToJar()
                : where.equals("class path") ? "src/main/resources" : "src/main/java";
        project.javac(
                        "-cp",
                        path(ANNOTATIONS, classPath),
                        "-sourcepath",
                        where.equals("source path") ? "src/main/resources" : "src/main/java",
                        "-processorpath",
                        PROCESSOR)
                .succeeded();
        project.assertPrintsAsInReadme("out");
    }

    @Test
    void aMissingTableListsThePlacesAndLeavesNothingOfItsInterface() throws IOException {
        String errors = project.javac("-cp", ANNOTATIONS, "-processorpath", PROCESSOR, "-Aspectable.path=a,b")
                .failed();
        assertThat(errors)
                .containsMatch(
                        "\\[missing] \"tables/mcs.csv\" was not found. Tried: a .*, b .*CLASS_OUTPUT.*SOURCE_PATH.*CLASS_PATH.*-Aspectable.path=DIR");
        assertThat(String.join(" ", project.files("out", ".java"))).doesNotContain("Mcs");
    }

    @Test
    void theReadmesMistypedDigitGivesTheReadmesError() throws IOException {
        project.edit(Project.TABLE, "17,6", "17,4");
        String first = project.compile()
                .failed()
                .lines()
                .filter(line -> line.contains("[rule]"))
                .findFirst()
                .orElseThrow();
        assertThat(Manual.text("README.md")).contains(first.substring(first.indexOf("Mcs.java")) + "\n");
    }

    @Test
    void aModuleWithTheTableInAnother() throws IOException {
        project.write(
                "src/main/java/module-info.java",
                "@SuppressWarnings({\"requires-automatic\", \"module\"}) module app { requires static dev.spectable; requires static specs; }");
        project.javac("--module-path", path(ANNOTATIONS, project.moveTableToJar()), "-processorpath", PROCESSOR)
                .succeeded();
        assertThat(project.run(Checkout.jdk("java"), "-p", "out", "-m", "app/app.Main")
                        .succeeded())
                .contains("99999999c2");
    }

    private Project.Run ecj(String classPath, String option) throws IOException {
        Files.createDirectories(project.resolve("out"));
        return project.run(
                Checkout.jdk("java"),
                "-jar",
                Checkout.tool("ecj"),
                "-17",
                "-cp",
                classPath,
                "-processorpath",
                PROCESSOR,
                option,
                "-d",
                "out",
                "src/main/java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"option", "class path", "jar"})
    void ecjFindsTheTable(String where) throws IOException {
        String classPath = where.equals("option")
                ? ANNOTATIONS
                : path(ANNOTATIONS, where.equals("jar") ? project.moveTableToJar() : "src/main/resources");
        assertThat(ecj(classPath, where.equals("option") ? "-Aspectable.path=src/main/resources" : "-g")
                        .succeeded())
                .isEmpty();
        project.assertPrintsAsInReadme("out");
    }

    @Test
    void ecjReportsRepeatedRules() throws IOException {
        project.edit("src/main/java/app/Mcs.java", "interface Mcs", "@Rule(\"index < 29\") interface Mcs");
        assertThat(ecj(ANNOTATIONS, "-Aspectable.path=src/main/resources").failed())
                .contains("[rule] tables/mcs.csv:4, row 29: index is 29, but must be < 29");
    }

    @Test
    void besideAProcessorWithAnOlderJavaPoetWhoseEnumIsAColumn(@TempDir Path elsewhere) throws IOException {
        Project other = new Project(elsewhere)
                .write("out/META-INF/services/javax.annotation.processing.Processor", "Other")
                .write("src/Other.java", """
                import com.palantir.javapoet.*;
                import java.util.Set;
                import javax.annotation.processing.*;
                import javax.lang.model.SourceVersion;
                import javax.lang.model.element.TypeElement;

                @SupportedAnnotationTypes("*")
                public class Other extends AbstractProcessor {
                  private boolean done;
                  public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
                  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                    try {
                      if (!done) JavaFile.builder("app", TypeSpec.enumBuilder("Level").addEnumConstant("LOW").build()).build().writeTo(processingEnv.getFiler());
                    } catch (java.io.IOException e) {
                      throw new IllegalStateException(e);
                    }
                    done = true;
                    return false;
                  }
                }""");
        other.javac("-proc:none", "-cp", Checkout.tool("javapoet")).succeeded();
        project.write("src/main/resources/levels.csv", "k,Level\n1,low\n")
                .write(
                        "src/main/java/app/Levels.java",
                        "package app; import dev.spectable.*; @SpecTable(\"levels.csv\") interface Levels { @Key int k(); Level level(); }");
        project.javac(
                        "-cp",
                        path(ANNOTATIONS, "src/main/resources"),
                        "-processorpath",
                        path(other.resolve("out").toString(), Checkout.tool("javapoet"), PROCESSOR))
                .succeeded();
        project.assertPrintsAsInReadme("out");
        assertThat(Files.readString(project.resolve("out/app/LevelsTable.java")))
                .contains("Level.LOW");
    }
}
