package dev.spectable.processor.config;

import dev.spectable.Channel;
import dev.spectable.Lookup;
import dev.spectable.Platform;
import dev.spectable.Revision;
import dev.spectable.Sttd;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.request.TableSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one {@code @Sttd} interface asks for. A table that is null stands for the bundled one. */
public record SttdRequest(
        Owner owner,
        Channel channel,
        Revision revision,
        List<String> formats,
        @Nullable TableSource slotFormats,
        @Nullable TableSource antenna1,
        @Nullable TableSource antenna2,
        Lookup lookup,
        Platform platform) {
    public static final Site SITE = Site.ofAnnotation(Sttd.class, 0);

    /** Whether the channel's slots have fields, which a slot-format table lays out. */
    public boolean hasSlotFormats() {
        return revision == Revision.TS_25_211 && (channel == Channel.DPCH || channel == Channel.SCCPCH);
    }

    /** Whether the channel has a table of pilot symbols for each antenna. */
    public boolean hasPilotTables() {
        return revision == Revision.S1_11 || hasSlotFormats();
    }

    /** The channel as the specification writes it. */
    public String channelName() {
        return switch (channel) {
            case SCCPCH -> "S-CCPCH";
            case PCCPCH -> "P-CCPCH";
            default -> channel.name().replace('_', '-');
        };
    }
}
