package dev.spectable.processor.sttd.model;

import dev.spectable.Channel;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SttdRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * All that the emitters need. A channel without slot formats has none here, and one without pilots no tables.
 *
 * @param layouts the distinct layouts, in the order of their first formats
 * @param formatsByLayout the formats that share each layout
 * @param patterns the distinct pilot patterns; generated code refers to one by its index here
 */
public record ChannelModel(
        SttdRequest request,
        String formatsTitle,
        List<SlotFormat> formats,
        List<PilotTable> pilots,
        List<SlotLayout> layouts,
        Map<SlotLayout, List<SlotFormat>> formatsByLayout,
        List<PilotPattern> patterns) {
    public static ChannelModel of(
            SttdRequest request, String formatsTitle, List<SlotFormat> formats, List<PilotTable> pilots) {
        Map<SlotLayout, List<SlotFormat>> byLayout = formats.stream()
                .collect(Collectors.groupingBy(SlotFormat::layout, LinkedHashMap::new, Collectors.toList()));
        List<SlotLayout> layouts =
                formats.isEmpty() ? List.of(SlotLayout.PCCPCH_FRAME) : List.copyOf(byLayout.keySet());
        return new ChannelModel(
                request,
                formatsTitle,
                formats,
                pilots,
                layouts,
                byLayout,
                layouts.stream().map(SlotLayout::pilot).distinct().toList());
    }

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

    public List<SlotFormat> formatsWith(SlotLayout layout) {
        return formatsByLayout.getOrDefault(layout, List.of());
    }

    public PilotTable pilots(int antenna) {
        return pilots.get(antenna - 1);
    }
}
