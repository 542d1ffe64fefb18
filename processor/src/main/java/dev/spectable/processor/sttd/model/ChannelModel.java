package dev.spectable.processor.sttd.model;

import static java.util.stream.Collectors.joining;

import dev.spectable.Channel;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SttdRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that the emitters need of a channel with pilot tables. The channels of S1.11 have no slot formats.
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
        List<SlotLayout> layouts = List.copyOf(byLayout.keySet());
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
        return request.channelName();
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

    /** How a layout's methods are told apart: by its first format. */
    public String nameOf(SlotLayout layout) {
        return formatsWith(layout).get(0).name();
    }

    /** A layout's formats and fields, for the Javadoc of its methods. */
    public String describe(SlotLayout layout) {
        String fields = Stream.of(
                        "Data1 " + layout.data1(),
                        "TPC " + layout.tpc(),
                        "TFCI " + layout.tfci(),
                        (hasTpc() ? "Data2 " : "Data ") + layout.data2(),
                        "Pilot " + layout.pilot().bits())
                .filter(field -> !field.endsWith(" 0"))
                .collect(joining(" | "));
        return formatsWith(layout).stream()
                .map(SlotFormat::name)
                .collect(joining(" and ", "Format ", ": " + fields + "."));
    }

    public PilotTable pilots(int antenna) {
        return pilots.get(antenna - 1);
    }
}
