package dev.spectable.processor.config;

import dev.spectable.Channel;
import dev.spectable.Lookup;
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
        Lookup lookup) {
    public static final Site SITE = Site.ofAnnotation(Sttd.class, 0);

    public boolean hasSlotFormats() {
        return revision == Revision.TS_25_211 && channel != Channel.PCCPCH;
    }

    public boolean hasPilots() {
        return revision == Revision.S1_11 || channel != Channel.PCCPCH;
    }
}
