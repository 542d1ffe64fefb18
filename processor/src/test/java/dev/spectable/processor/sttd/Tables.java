package dev.spectable.processor.sttd;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spectable.Channel;
import dev.spectable.Lookup;
import dev.spectable.Platform;
import dev.spectable.Revision;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SttdRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The bundled tables as text to alter, and the proof without a compiler around it. */
final class Tables {
    private Tables() {}

    static List<String> bundled(String name) {
        try (InputStream in = Tables.class.getResourceAsStream("/dev/spectable/tables/" + name + ".csv")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> withCell(List<String> lines, int line, int column, UnaryOperator<String> change) {
        String[] cells = lines.get(line).split(",", -1);
        cells[column] = change.apply(cells[column]);
        List<String> changed = new ArrayList<>(lines);
        changed.set(line, String.join(",", cells));
        return changed;
    }

    static String flip(String bits, int bit) {
        return bits.substring(0, bit) + (char) (bits.charAt(bit) ^ 1) + bits.substring(bit + 1);
    }

    static Grid grid(String name, List<String> lines) {
        return Readers.read(new SourceFile(name, String.join("\n", lines).getBytes(UTF_8), ""), "");
    }

    static SttdRequest request(Channel channel) {
        return request(channel, Revision.TS_25_211);
    }

    static SttdRequest request(Channel channel, Revision revision) {
        return request(channel, revision, stem -> null, List.of());
    }

    private static SttdRequest request(
            Channel channel, Revision revision, Function<String, TableSource> source, List<String> formats) {
        return new SttdRequest(
                new Owner("p", List.of("T"), false),
                channel,
                revision,
                formats,
                source.apply("formats"),
                source.apply("1"),
                source.apply("2"),
                Lookup.SWITCH,
                Platform.PORTABLE);
    }

    /** The errors, given the user's tables by file name: formats.csv, 1.csv and 2.csv, or .txt. */
    static List<String> errors(Channel channel, Revision revision, Map<String, List<String>> files, String... formats) {
        Function<String, TableSource> source = stem -> files.keySet().stream()
                .filter(name -> name.startsWith(stem))
                .findFirst()
                .map(name -> TableSource.parse(name, ""))
                .orElse(null);
        SttdRequest request = request(channel, revision, source, List.of(formats));
        Problems problems = new Problems();
        boolean proved = PilotedChannels.prove(request, table -> grid(table.path(), files.get(table.path())), problems)
                .isPresent();
        assertThat(proved).isEqualTo(!problems.hasErrors());
        return problems.errors().stream().map(Problem::toString).toList();
    }
}
