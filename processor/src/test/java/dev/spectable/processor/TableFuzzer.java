package dev.spectable.processor;

import static java.util.Objects.requireNonNull;

import dev.spectable.Channel;
import dev.spectable.Lookup;
import dev.spectable.Platform;
import dev.spectable.Revision;
import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.RuleRequest;
import dev.spectable.core.model.request.TableSource;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.SttdPipeline;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Jazzer's target: any bytes may be refused, but never with anything other than a message. An input's first line is the
 * file's name. For Office files, the rest is the XML inside, since a fuzzer would never find its way through a zip.
 */
public final class TableFuzzer {
    private static final Owner OWNER = new Owner("p", List.of("T"), false);
    private static final List<List<ColumnRequest>> INTERFACES = List.of(
            List.of(),
            List.of(column("k", Kind.INT, 0, "", Trait.KEY), column("v", Kind.DOUBLE, 0, "")),
            List.of(column("k", Kind.STRING, 1, "", Trait.KEY), column("v", Kind.INT, 0, "n")),
            List.of(
                    column("k", Kind.INT, 1, "", Trait.KEY),
                    column("w", Kind.STRING, 2, "", Trait.KEY),
                    column("v", Kind.LONG, 3, "", Trait.BITS)));

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        // One interface an input, for speed.
        run(input, List.of(INTERFACES.get(input.length / 2 % INTERFACES.size())));
    }

    /** Returns the messages. */
    static List<Problem> run(byte[] input) {
        return run(input, INTERFACES);
    }

    private static List<Problem> run(byte[] input, List<List<ColumnRequest>> interfaces) {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        int newline = text.indexOf('\n');
        TableSource source = TableSource.parse(text.substring(0, Math.max(0, newline)), "");
        String content = text.substring(newline + 1);
        List<Problem> messages = new ArrayList<>();
        byte[] bytes = source.path().endsWith(".docx")
                ? Office.docx(content)
                : source.path().endsWith(".xlsx")
                        ? Office.xlsx("S", content)
                        : content.getBytes(StandardCharsets.ISO_8859_1);
        attempt(messages, reading -> {
            Grid grid = Readers.read(new SourceFile(source.path(), bytes, ""), source.caption());
            for (List<ColumnRequest> columns : interfaces) {
                TableRequest table = TableRequest.of(
                        Site.INTERFACE,
                        columns,
                        List.of(new RuleRequest(Site.INTERFACE, "k != prev(k) || TRUE", List.of()))
                                .subList(0, columns.size() / 3));
                attempt(
                        messages,
                        problems -> SpecTablePipeline.run(
                                        new SpecTableRequest(
                                                OWNER,
                                                source,
                                                table,
                                                input.length % 2 == 0 ? Lookup.SWITCH : Lookup.PACKED,
                                                false,
                                                true,
                                                Set.of()),
                                        grid,
                                        problems)
                                .toString());
            }
            if (content.contains("11") || content.contains("SF")) {
                boolean formats = content.contains("SF");
                attempt(
                        messages,
                        problems -> SttdPipeline.run(
                                        new SttdRequest(
                                                OWNER,
                                                formats ? Channel.SCCPCH : Channel.PCCPCH,
                                                formats ? Revision.TS_25_211 : Revision.S1_11,
                                                List.of(),
                                                formats ? source : null,
                                                null,
                                                formats ? null : source,
                                                Lookup.SWITCH,
                                                Platform.PORTABLE),
                                        unused -> grid,
                                        problems)
                                .toString());
            }
            return "";
        });
        return messages;
    }

    private static void attempt(List<Problem> messages, Function<Problems, String> step) {
        Problems problems = new Problems();
        try {
            requireNonNull(step.apply(problems));
        } catch (Refusal refusal) {
            problems.error(Site.INTERFACE, refusal);
        }
        messages.addAll(problems.errors());
    }

    private static ColumnRequest column(String name, Kind kind, int at, String parameter, Trait... traits) {
        return new ColumnRequest(
                name,
                Site.INTERFACE,
                ValueType.of(kind),
                List.of(name),
                at,
                parameter,
                Set.of(traits),
                0,
                traits.length == 0 ? List.of("-") : List.of());
    }
}
