package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spectable.core.diagnostic.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class BadInputTest {
    private static final byte[] TELLING = ",;|\t\n\"#<>/+-=. 01".getBytes(UTF_8);

    static List<Path> regressions() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/regressions"))) {
            return files.sorted().toList();
        }
    }

    private static void assertOnlyMessages(byte[] input) {
        List<Problem> messages = TableFuzzer.run(input);
        // At the least, the empty interface gets its declarations.
        assertThat(messages).isNotEmpty();
        messages.forEach(message -> assertThat(message.message()).doesNotContainMatch("java\\.lang\\.|\\bnull\\b"));
    }

    @ParameterizedTest
    @MethodSource("regressions")
    void keptInputsGetMessages(Path input) throws IOException {
        assertOnlyMessages(Files.readAllBytes(input));
    }

    @Property(tries = 100, seed = "8")
    void damagedInputsGetMessages(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (Path file : regressions()) {
            byte[] input = Files.readAllBytes(file);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                input[random.nextInt(input.length)] = TELLING[random.nextInt(TELLING.length)];
            }
            assertOnlyMessages(random.nextInt(4) == 0 ? Arrays.copyOf(input, random.nextInt(input.length)) : input);
        }
    }
}
