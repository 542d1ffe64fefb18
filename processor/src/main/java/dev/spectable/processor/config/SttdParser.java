package dev.spectable.processor.config;

import static java.util.Objects.requireNonNull;

import dev.spectable.Channel;
import dev.spectable.Platform;
import dev.spectable.Revision;
import dev.spectable.Sttd;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.TableSource;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Sttd}. */
public final class SttdParser {
    private static final List<Channel> DRAFT_CHANNELS = List.of(Channel.DPCH, Channel.SCCPCH, Channel.PCCPCH);

    private SttdParser() {}

    public static SttdRequest parse(TypeElement type, Elements elements, Problems problems) {
        Sttd sttd = requireNonNull(type.getAnnotation(Sttd.class));
        SttdRequest request = new SttdRequest(
                Declarations.owner(type, "@Sttd"),
                sttd.channel(),
                sttd.revision(),
                List.of(sttd.formats()),
                source(sttd.slotFormats()),
                source(sttd.antenna1()),
                source(sttd.antenna2()),
                sttd.lookup(),
                sttd.platform());
        Consumer<String> refuse = message -> problems.error(Tag.DECLARATION, SttdRequest.SITE, message);
        if (request.revision() == Revision.S1_11) {
            checkDraft(request, refuse);
        } else if (!request.hasSlotFormats()) {
            checkHasNoOwnTables(request, refuse);
        }
        if (request.platform() == Platform.JVM && elements.getTypeElement("java.lang.invoke.VarHandle") == null) {
            refuse.accept("Platform.JVM needs the VarHandle of Java 9, which this build lacks. Compile for release 9"
                    + " or later, or remove platform");
        }
        return request;
    }

    private static void checkDraft(SttdRequest request, Consumer<String> refuse) {
        if (!DRAFT_CHANNELS.contains(request.channel())) {
            refuse.accept("Revision.S1_11 has no " + request.channelName() + ". Remove revision, or choose one of "
                    + Phrases.list(DRAFT_CHANNELS));
        }
        if (!request.formats().isEmpty() || request.slotFormats() != null) {
            refuse.accept(
                    "Revision.S1_11 generates pilots only, and has no slot formats. Remove formats and slotFormats");
        }
    }

    /** Whether such a channel has formats to choose from is for its table to say. */
    private static void checkHasNoOwnTables(SttdRequest request, Consumer<String> refuse) {
        String channel = "The " + request.channelName();
        if (request.slotFormats() != null) {
            refuse.accept(channel + " has no slot formats that a table can replace. Remove slotFormats");
        }
        if (request.antenna1() != null || request.antenna2() != null) {
            String lack = request.channel() == Channel.CPICH ? " has a fixed pattern" : " of TS 25.211 has no pilot";
            String draft = DRAFT_CHANNELS.contains(request.channel()) ? ", or choose Revision.S1_11" : "";
            refuse.accept(channel + lack + ". Remove antenna1 and antenna2" + draft);
        }
    }

    private static @Nullable TableSource source(String reference) {
        return reference.isEmpty() ? null : TableSource.parse(reference, "");
    }
}
