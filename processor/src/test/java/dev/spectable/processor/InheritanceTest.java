package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Columns that come from a parent, wherever the parent comes from. */
final class InheritanceTest extends BuildTest {
    /** The method {@code width} reads the column "height", so a lost annotation gives another value. */
    private static final String PARENT =
            "package q; import dev.spectable.*; public interface Parent { @Key int k(); @Column(\"height\") int width(); @Bits int code(); int size(int n); }";

    private static final String CHILD =
            "@SpecTable(\"t.csv\") @Rule(\"size(n) > size(n - 1)\") interface T extends q.Parent {}";

    @BeforeEach
    void writeTheTable() {
        build.file("t.csv", "k,width,height,code,size,\n,,,,1,2\n7,1,2,110,5,6\n");
    }

    @Test
    void aParentThatIsOnlyAClassFile(@TempDir Path classes) throws IOException {
        Compilation parent = Compiler.javac()
                .withOptions("--release", "8", "-proc:none")
                .compile(JavaFileObjects.forSourceString("q.Parent", PARENT));
        try (InputStream bytes = parent.generatedFile(StandardLocation.CLASS_OUTPUT, "q/Parent.class")
                .orElseThrow()
                .openInputStream()) {
            Files.copy(bytes, Files.createDirectory(classes.resolve("q")).resolve("Parent.class"));
        }
        assertInherited(build.withClasses(classes).compile(CHILD));
    }

    @Test
    void aParentThatAnotherProcessorWrites() {
        assertInherited(build.withProcessor(new ParentWriter()).compile(CHILD));
    }

    @Test
    void anOverrideSurvivesASecondPathToTheParent() {
        Outcome outcome = build.compile(
                "interface A { @Key int k(); int width(); } interface B extends A { @Override @Column(\"height\") int width(); } interface C extends A {}"
                        + " @SpecTable(\"t.csv\") interface T extends B, C {}");
        assertThat(outcome.call("TTable.width", 7)).isEqualTo(2);
    }

    @Test
    void aParentThatNeverComes() {
        assertThat(String.join("\n", build.compile(CHILD).errors()))
                .contains("[declaration] T extends q.Parent, which cannot be found");
    }

    private static void assertInherited(Outcome outcome) {
        assertThat(outcome.call("TTable.width", 7)).isEqualTo(2);
        assertThat(outcome.call("TTable.code", 7)).isEqualTo(0b110);
    }

    private static final class ParentWriter extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (Writer source =
                        processingEnv.getFiler().createSourceFile("q.Parent").openWriter()) {
                    source.write(PARENT);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
