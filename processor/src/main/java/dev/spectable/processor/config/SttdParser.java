package dev.spectable.processor.config;

import static java.util.Objects.requireNonNull;

import dev.spectable.Revision;
import dev.spectable.Sttd;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.TableSource;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Sttd}. */
public final class SttdParser {
    private SttdParser() {}

    public static SttdRequest parse(TypeElement type, Problems problems) {
        Sttd sttd = requireNonNull(type.getAnnotation(Sttd.class));
        SttdRequest request = new SttdRequest(
                Declarations.owner(type, "@Sttd"),
                sttd.channel(),
                sttd.revision(),
                List.of(sttd.formats()),
                source(sttd.slotFormats()),
                source(sttd.antenna1()),
                source(sttd.antenna2()),
                sttd.lookup());
        if (!request.hasSlotFormats() && (!request.formats().isEmpty() || request.slotFormats() != null)) {
            String what =
                    request.revision() == Revision.S1_11 ? "Revision.S1_11 generates pilots only, and" : "The P-CCPCH";
            problems.error(
                    Tag.DECLARATION, SttdRequest.SITE, what + " has no slot formats. Remove formats and slotFormats");
        }
        if (!request.hasPilots() && (request.antenna1() != null || request.antenna2() != null)) {
            problems.error(
                    Tag.DECLARATION,
                    SttdRequest.SITE,
                    "The P-CCPCH of TS 25.211 has no pilot. Remove antenna1 and antenna2, or choose Revision.S1_11");
        }
        return request;
    }

    private static @Nullable TableSource source(String reference) {
        return reference.isEmpty() ? null : TableSource.parse(reference, "");
    }
}
