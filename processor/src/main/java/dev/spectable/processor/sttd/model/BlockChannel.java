package dev.spectable.processor.sttd.model;

import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SttdRequest;
import java.util.List;

/**
 * All that the emitters need of a channel that is only blocks.
 *
 * @param formats the chosen ones
 * @param hasFormats whether the channel has several, so that its methods take one however few were chosen
 */
public record BlockChannel(SttdRequest request, String title, List<BlockFormat> formats, boolean hasFormats) {
    public Owner owner() {
        return request.owner();
    }

    /** What one call encodes or decodes: a "frame" or a "subframe". */
    public String period() {
        return formats.get(0).slots() == SlotLayout.SLOTS_PER_FRAME ? "frame" : "subframe";
    }

    public List<Modulation> modulations() {
        return formats.stream().map(BlockFormat::modulation).distinct().toList();
    }
}
