package dev.spectable.processor.sttd;

import static java.util.Objects.requireNonNull;

import dev.spectable.Revision;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.Readers;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.processor.config.SttdRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** The tables inside the processor's own jar. */
final class BundledTables {
    private BundledTables() {}

    static Grid blockChannels() {
        return read("block-channels.csv");
    }

    static Grid commonPilots() {
        return read("cpich-pilots.csv");
    }

    static Grid slotFormats(SttdRequest request) {
        return read(request, "slot-formats");
    }

    static Grid pilots(SttdRequest request, int antenna) {
        return read(request, "pilots-antenna" + antenna);
    }

    private static Grid read(SttdRequest request, String kind) {
        return read((request.revision() == Revision.S1_11 ? "s1.11-" : "")
                + request.channel().name().toLowerCase(Locale.ROOT) + "-" + kind + ".csv");
    }

    private static Grid read(String name) {
        try (InputStream in =
                requireNonNull(BundledTables.class.getResourceAsStream("/dev/spectable/tables/" + name), name)) {
            return Readers.read(new SourceFile(name, in.readAllBytes(), ""), "");
        } catch (IOException e) {
            throw new UncheckedIOException("The processor's jar is damaged", e);
        }
    }
}
