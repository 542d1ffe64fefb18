package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.sttd.model.ChannelModel;
import dev.spectable.processor.sttd.model.SlotFormat;

/** {@code <Name>Format}: the enum of the chosen slot formats. */
final class FormatEmitter {
    private FormatEmitter() {}

    static TypeSpec emit(ChannelModel model) {
        String fields = model.hasTpc() ? "Data1 | TPC | TFCI | Data2 | Pilot" : "TFCI | Data2 | Pilot";
        FormatEnum<SlotFormat> type = new FormatEnum<>(
                model.request(),
                model.formatsTitle(),
                "A slot is {@code " + fields + "}. Sizes and offsets are in bits.",
                model.formats(),
                SlotFormat::name);
        type.stored("spreadingFactor", "The spreading factor.", SlotFormat::spreadingFactor);
        type.stored(
                "bitsPerSlot", "The size of a slot.", format -> format.layout().bits());
        type.derived("wordsPerSlot", "The longs that a packed slot takes.", "(bitsPerSlot + 63) >>> 6");
        type.stored(
                "dataBits",
                "The size of the data in a slot.",
                format -> format.layout().dataBits());
        if (model.hasTpc()) {
            type.stored(
                    "data1Bits",
                    "The size of the Data1 field.",
                    format -> format.layout().data1());
            type.stored(
                    "tpcBits",
                    "The size of the TPC field.",
                    format -> format.layout().tpc());
            type.derived("tpcOffset", "Where the TPC field starts.", "data1Bits");
        } else {
            type.derived("data1Bits", "Always 0: this channel's data all follows the TFCI, as Data2.", "0");
        }
        type.derived("data2Bits", "The size of the Data2 field.", model.hasTpc() ? "dataBits - data1Bits" : "dataBits");
        type.stored(
                "tfciBits",
                "The size of the TFCI field.",
                format -> format.layout().tfci());
        type.stored(
                "pilotBits",
                "The size of the pilot field.",
                format -> format.layout().pilot().bits());
        type.derived("tfciOffset", "Where the TFCI field starts.", model.hasTpc() ? "data1Bits + tpcBits" : "0");
        type.derived(
                "data2Offset",
                "Where the Data2 field starts.",
                model.hasTpc() ? "data1Bits + tpcBits + tfciBits" : "tfciBits");
        type.derived("pilotOffset", "Where the pilot field starts on antenna 1.", "bitsPerSlot - pilotBits");
        type.flag("compressed", "Whether this is an A or B format, for compressed mode.", SlotFormat::isCompressed);
        type.internal(
                "pilotPattern",
                "The same for all the formats that send the same pilots.",
                format -> model.patterns().indexOf(format.layout().pilot()));
        return type.build();
    }
}
