package dev.spectable.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.spectable.core.read.Readers;
import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ArchitectureTest {
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importUrls(List.of(origin(Readers.class), origin(SpectableProcessor.class)));
    private static final List<String> STAGES =
            List.of("diagnostic", "config", "read", "layout", "value", "bind", "check", "scaffold", "emit");

    @Test
    void noStageImportsALaterOne() {
        for (int stage = 0; stage < STAGES.size() - 1; stage++) {
            String[] later = STAGES.stream()
                    .skip(stage + 1L)
                    .map(name -> "dev.spectable.*." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.spectable.*." + STAGES.get(stage) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
        slices().matching("dev.spectable.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "\\.core\\., .*\\.processor\\..*|com\\.palantir\\..*",
        "\\.config\\., com\\.palantir\\..*",
        "\\.(core|emit|sttd)\\., javax\\.(annotation|tools|lang\\.model\\.(?!SourceVersion|element\\.Modifier)).*",
        "\\.(diagnostic|model|config|layout|value|bind|check|scaffold|emit)\\., java\\.(io|nio\\.file)\\..*|org\\.(jsoup|apache)\\..*|de\\.siegmar\\..*",
        "processor\\.(config|emit)\\., .*\\.sttd\\..*",
        "core\\.(model|layout|value|bind|check|scaffold)\\., .*\\.core\\.read\\..*",
        "\\.(model|check|rule|emit)\\., .*\\.core\\.(layout|bind)\\..*",
        "\\.read\\., .*\\.(config|model\\.table|model\\.layout)\\..*"
    })
    void stagesKnowNothingOfWhatIsNotTheirs(String stages, String foreign) {
        noClasses()
                .that()
                .haveNameMatching(".*" + stages + ".*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(foreign)
                .check(CLASSES);
    }

    private static URL origin(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
