package dev.spectable.processor.sttd.model;

import dev.spectable.Channel;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SttdRequest;
import java.util.List;

/** All that the emitters need. A channel without slot formats has none here, and one without pilots no tables. */
public record ChannelModel(
        SttdRequest request, String formatsTitle, List<SlotFormat> formats, List<PilotTable> pilots) {
    public Owner owner() {
        return request.owner();
    }

    public String channelName() {
        return request.channel() == Channel.DPCH ? "DPCH" : request.channel() == Channel.SCCPCH ? "S-CCPCH" : "P-CCPCH";
    }

    public boolean hasFormats() {
        return !formats.isEmpty();
    }

    public boolean hasTpc() {
        return request.channel() == Channel.DPCH;
    }

    /** The distinct layouts, in the order of their first formats. */
    public List<SlotLayout> layouts() {
        return hasFormats()
                ? formats.stream().map(SlotFormat::layout).distinct().toList()
                : List.of(SlotLayout.PCCPCH_FRAME);
    }

    public List<SlotFormat> formatsWith(SlotLayout layout) {
        return formats.stream().filter(format -> format.layout().equals(layout)).toList();
    }

    /** The distinct pilot patterns. Generated code refers to one by its index here. */
    public List<PilotPattern> patterns() {
        return layouts().stream().map(SlotLayout::pilot).distinct().toList();
    }

    public PilotTable pilots(int antenna) {
        return pilots.get(antenna - 1);
    }
}
