package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.sttd.model.ChannelModel;
import java.util.List;

/** The types of a channel with pilot tables. */
public final class SlotTypes {
    private SlotTypes() {}

    public static List<TypeSpec> emit(ChannelModel model) {
        return model.hasFormats()
                ? List.of(
                        FormatEmitter.emit(model),
                        PilotsEmitter.emit(model),
                        EncoderEmitter.emit(model),
                        DecoderEmitter.emit(model))
                : List.of(PilotsEmitter.emit(model));
    }
}
