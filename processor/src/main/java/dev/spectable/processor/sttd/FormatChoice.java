package dev.spectable.processor.sttd;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.processor.config.SttdRequest;
import java.util.List;
import java.util.function.Function;

/** Applies the {@code formats} attribute. */
final class FormatChoice {
    private FormatChoice() {}

    /** The formats asked for, in the table's order. {@code holder} is what a message says that they belong to. */
    static <F> List<F> of(
            SttdRequest request, String holder, List<F> all, Function<F, String> nameOf, Problems problems) {
        List<String> names = all.stream().map(nameOf).toList();
        request.formats().stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> problems.error(
                        Tag.FORMAT,
                        SttdRequest.SITE,
                        holder + " has no slot format " + Phrases.quote(name) + ". Its formats: "
                                + Phrases.list(names)));
        return all.stream()
                .filter(format ->
                        request.formats().isEmpty() || request.formats().contains(nameOf.apply(format)))
                .toList();
    }

    /** For a channel that has nothing to choose from. */
    static void refuseAny(SttdRequest request, Problems problems) {
        if (!request.formats().isEmpty()) {
            problems.error(
                    Tag.DECLARATION,
                    SttdRequest.SITE,
                    "The " + request.channelName() + " has no slot formats. Remove formats");
        }
    }
}
