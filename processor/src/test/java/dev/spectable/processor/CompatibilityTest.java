package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the promise that a released program and its table files keep working. */
final class CompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void theAnnotationsKeepEveryMember() throws Exception {
        List<String> released = Files.readAllLines(RELEASED.resolve("annotations.txt"));
        List<String> today = new ArrayList<>();
        for (String type : typesIn(released)) {
            today.addAll(ApiListing.of(Class.forName("dev.spectable." + type)));
        }
        assertThat(today).containsAtLeastElementsIn(released);
        assertWithMessage("new attributes that a released program would have to set")
                .that(today.stream()
                        .filter(line -> line.matches(".*: public abstract .*\\(\\)") && !released.contains(line))
                        .toList())
                .isEmpty();
    }

    @Test
    void releasedProgramsGetTheSameSignaturesAndValuesWithNoNewWarning() throws Exception {
        Outcome outcome = new Build(RELEASED.resolve("tables"))
                .source("p.Programs", Files.readString(RELEASED.resolve("Programs.java")))
                .compile();
        List<String> released = Files.readAllLines(RELEASED.resolve("generated.txt"));
        List<String> lost = new ArrayList<>(released);
        for (String type : typesIn(released)) {
            lost.removeAll(ApiListing.of(outcome.load("p." + type)));
        }
        assertThat(lost).isEmpty();
    }

    private static List<String> typesIn(List<String> listing) {
        assertThat(listing).isNotEmpty();
        return listing.stream()
                .map(line -> line.substring(0, line.indexOf(':')))
                .distinct()
                .toList();
    }
}
