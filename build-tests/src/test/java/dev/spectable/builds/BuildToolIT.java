package dev.spectable.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's recipes under Maven, kapt and Gradle. It installs Spectable into the local Maven repository. */
@Tag("platforms")
final class BuildToolIT {
    private static final String TOOLS_PAGE = "docs/build-tools.md";
    private static final String PRODUCTS = "processor,cli,maven-plugin";

    private static Project installed;
    private Project project;

    /** One build of the project. */
    private interface Build {
        Project.Run run() throws IOException;
    }

    @BeforeAll
    static void installFromACopyOfTheCheckout(@TempDir Path folder) throws IOException {
        installed = new Project(folder);
        for (String file : installed
                .run("git", "-C", Checkout.ROOT.toString(), "ls-files", "--cached", "--others", "--exclude-standard")
                .succeeded()
                .lines()
                .toList()) {
            if (Files.exists(Checkout.ROOT.resolve(file))) {
                Files.createDirectories(installed.resolve(file).getParent());
                Files.copy(Checkout.ROOT.resolve(file), installed.resolve(file));
            }
        }
        installed.maven("install", "-DskipTests").succeeded();
    }

    @BeforeEach
    void pasteTheReadme(@TempDir Path folder) throws IOException {
        project = Project.fromReadme(folder);
    }

    /** An unchanged build compiles nothing, and a wrong table fails every build until it is mended. */
    private void assertNeverStale(Project built, Build build, String classFile) throws IOException {
        FileTime compiled = Files.getLastModifiedTime(built.resolve(classFile));
        build.run().succeeded();
        assertThat(Files.getLastModifiedTime(built.resolve(classFile))).isEqualTo(compiled);
        built.edit(Project.TABLE, "17,6,438,2.5664", "17,4,438,2.5664");
        assertThat(build.run().failed()).contains("row 17: efficiency is 2.5664");
        assertThat(build.run().failed()).contains("row 17: efficiency is 2.5664");
        built.edit(Project.TABLE, "17,4,438,2.5664", "17,4,438,1.7109");
        build.run().succeeded();
    }

    private void assertBuildsAndFollowsTheTable(Build build, String classes) throws IOException {
        build.run().succeeded();
        project.assertPrintsAsInReadme(classes);
        project.edit(Project.TABLE, "17,6,438,2.5664", "17,6,512,3.0000");
        build.run().succeeded();
        assertThat(project.runMain(classes)).contains("efficiency 3.0");
        project.edit(Project.TABLE, "17,6,512,3.0000", "17,6,438,2.5664");
        build.run().succeeded();
        assertNeverStale(project, build, classes + "/app/McsTable.class");
    }

    @Test
    void maven() throws IOException {
        assertBuildsAndFollowsTheTable(() -> project.maven("compile"), "target/classes");
    }

    @Test
    void mavenWithThePomOfTheFirstRelease() throws IOException {
        project.write(
                "pom.xml",
                Files.readString(Path.of("src/test/resources/released-pom.xml"))
                        .replace("0.1.0", System.getProperty("spectable.version")));
        assertBuildsAndFollowsTheTable(() -> project.maven("compile"), "target/classes");
    }

    @Test
    void mavenNoticesARenamedTableAndOneThatLooksOld() throws IOException {
        project.maven("compile").succeeded();
        Path aside = Files.move(
                project.resolve(Project.TABLE), project.resolve(Project.TABLE).resolveSibling("aside.csv"));
        assertThat(project.maven("compile").failed()).contains("[missing]");
        Files.move(aside, project.resolve(Project.TABLE));
        project.maven("compile").succeeded();
        project.edit(Project.TABLE, "17,6,438,2.5664", "17,6,512,3.0000");
        Files.setLastModifiedTime(project.resolve(Project.TABLE), FileTime.fromMillis(0));
        project.maven("compile").succeeded();
        assertThat(project.runMain("target/classes")).contains("efficiency 3.0");
    }

    @Test
    void mavenWithItsDefaultPlugins() throws IOException {
        project.write(
                "pom.xml", Files.readString(project.resolve("pom.xml")).replaceFirst("(?s)<plugin>.*?</plugin>", ""));
        project.edit("pom.xml", "spectable-annotations", "spectable-processor");
        project.edit(
                "pom.xml",
                "<maven.compiler.release>17</maven.compiler.release>",
                "<maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>");
        // The default compiler plugin cannot name a processor, and JDK 23 and later do not look for one.
        project.startToolsOn(Checkout.JDK_17);
        project.maven("compile").succeeded();
        assertNeverStale(project, () -> project.maven("compile"), "target/classes/app/McsTable.class");
    }

    @Test
    void mavenWithATableOfTheTests() throws IOException {
        String table = Project.TABLE.replace("main", "test");
        Files.move(project.resolve("src/main"), project.resolve("src/test"));
        project.maven("test-compile").succeeded();
        assertThat(project.maven("test-compile").succeeded()).contains("Nothing to compile");
        project.edit(table, "17,6,438,2.5664", "17,6,512,3.0000");
        project.maven("test-compile").succeeded();
        assertThat(project.runMain("target/test-classes")).contains("efficiency 3.0");
        Files.delete(project.resolve(table));
        assertThat(project.maven("test-compile").failed()).contains("[missing]");
    }

    @Test
    void mavenWithTheTableInAnotherModule() throws IOException {
        String table = "specs/" + Project.TABLE;
        String module = "<project><modelVersion>4.0.0</modelVersion>"
                + "<parent><groupId>app</groupId><artifactId>app</artifactId><version>1</version></parent>"
                + "<artifactId>%s</artifactId><dependencies>%s</dependencies></project>";
        String specs =
                "<dependency><groupId>app</groupId><artifactId>specs</artifactId><version>1</version></dependency>";
        project.write("specs/pom.xml", module.formatted("specs", ""))
                .write("code/pom.xml", module.formatted("code", specs))
                .write(table, Files.readString(project.resolve(Project.TABLE)))
                .edit(
                        "pom.xml",
                        "<build>",
                        "<packaging>pom</packaging><modules><module>specs</module><module>code</module></modules><build>");
        Files.delete(project.resolve(Project.TABLE));
        Files.move(project.resolve("src"), project.resolve("code/src"));
        project.maven("compile").succeeded();
        assertThat(project.maven("compile").succeeded()).doesNotContain("Compiling");
        project.edit(table, "17,6,438,2.5664", "17,6,512,3.0000");
        project.maven("compile").succeeded();
        assertThat(project.runMain("code/target/classes")).contains("efficiency 3.0");
        Files.delete(project.resolve(table));
        assertThat(project.maven("compile").failed()).contains("[missing]");
    }

    @Test
    void theExampleFollowsItsTable() throws IOException {
        Project example = new Project(installed.resolve("generated-example"));
        example.maven("compile").succeeded();
        assertNeverStale(
                example, () -> example.maven("compile"), "target/classes/dev/spectable/example/McsTable.class");
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, false", "true, true"})
    void mavenWithAModuleOrTheTableInADependency(boolean module, boolean dependency) throws IOException {
        if (module) {
            project.write(
                    "src/main/java/module-info.java",
                    "module app { requires static dev.spectable; " + (dependency ? "requires static specs; }" : "}"));
        }
        if (dependency) {
            dependOnTheTable();
        }
        project.maven("compile").succeeded();
        project.assertPrintsAsInReadme("target/classes");
    }

    private void dependOnTheTable() throws IOException {
        project.edit(
                "pom.xml",
                "</dependencies>",
                "<dependency><groupId>app</groupId><artifactId>specs</artifactId><version>1</version><scope>system</scope><systemPath>"
                        + project.moveTableToJar() + "</systemPath></dependency></dependencies>");
    }

    private void convertToKotlin() throws IOException {
        Map<String, String> recipe = Manual.files(TOOLS_PAGE);
        Files.delete(project.resolve("src/main/java/app/Mcs.java"));
        project.write("src/main/java/app/Mcs.kt", recipe.get("src/main/java/app/Mcs.kt"));
        project.write(
                "pom.xml", Files.readString(project.resolve("pom.xml")).replaceFirst("(?s)<plugin>.*?</plugin>", ""));
        project.edit("pom.xml", "</plugins>", recipe.get("kapt plugins") + "</plugins>");
        project.edit(
                "pom.xml",
                "</dependencies>",
                "<dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>2.4.21</version></dependency></dependencies>");
    }

    @Test
    void kapt() throws IOException {
        convertToKotlin();
        project.maven("compile").succeeded();
        project.assertPrintsAsInReadme("target/classes");
        project.edit(Project.TABLE, "17,6,438,2.5664", "17,6,512,3.0000");
        project.maven("compile").succeeded();
        assertThat(project.runMain("target/classes")).contains("efficiency 3.0");
    }

    @Test
    void kaptWithTheTableInADependency() throws IOException {
        convertToKotlin();
        dependOnTheTable();
        project.maven("compile").succeeded();
        project.assertPrintsAsInReadme("target/classes");
    }

    private Build gradleBuild() throws IOException {
        String javac = "compileJava { options.fork = true; options.forkOptions.executable = '" + Checkout.jdk("javac")
                + "' }\n";
        boolean sameJdk = Checkout.JDK_17.equals(System.getProperty("java.home"));
        project.write("build.gradle", Manual.files(TOOLS_PAGE).get("build.gradle") + (sameJdk ? "" : javac))
                .startToolsOn(Checkout.JDK_17);
        return () -> project.run("gradle", "--no-daemon", "--offline", "--gradle-user-home", "gradle-home", "classes");
    }

    @Test
    void gradle() throws IOException {
        assertBuildsAndFollowsTheTable(gradleBuild(), "build/classes/java/main");
    }

    @Test
    void gradleWithTheTableInADependency() throws IOException {
        Build build = gradleBuild();
        project.edit(
                "build.gradle",
                "dependencies {",
                "dependencies { compileOnly files('" + project.moveTableToJar() + "')");
        build.run().succeeded();
        project.assertPrintsAsInReadme("build/classes/java/main");
    }

    @Test
    void aCloneInstallsAndTwoBuildsOfItGiveTheSameBytes(@TempDir Path folder) throws IOException {
        List<Project> clones = List.of(new Project(folder.resolve("one")), new Project(folder.resolve("two")));
        for (Project clone : clones) {
            project.run(
                            "git",
                            "clone",
                            Checkout.ROOT.toUri().toString(),
                            clone.resolve("").toString())
                    .succeeded();
            clone.maven("install", "-DskipTests", "-pl", PRODUCTS, "-am").succeeded();
        }
        for (String module : List.of("annotations", "processor")) {
            for (String classifier : List.of("", "-sources", "-javadoc")) {
                String jar = Checkout.jar(module, classifier);
                assertWithMessage(jar)
                        .that(Files.mismatch(
                                clones.get(0).resolve(jar), clones.get(1).resolve(jar)))
                        .isEqualTo(-1);
            }
        }
        project.maven("compile").succeeded();
        project.assertPrintsAsInReadme("target/classes");
        assertThat(project.run(
                                Checkout.jdk("java"),
                                "-jar",
                                clones.get(0)
                                        .resolve("cli/target/spectable.jar")
                                        .toString(),
                                "list",
                                Project.TABLE)
                        .succeeded())
                .contains("3 rows, 4 columns");
        // The clone holds only what is committed, and the other tests are about the working tree.
        installed.maven("install", "-DskipTests", "-pl", PRODUCTS, "-am").succeeded();
    }
}
