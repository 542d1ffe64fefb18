package dev.spectable.benchmarks;

import dev.spectable.Channel;
import dev.spectable.Platform;
import dev.spectable.Sttd;

/** The encoders that are measured beside the portable DPCH's. */
interface Channels {
    @Sttd(channel = Channel.DPCH, platform = Platform.JVM)
    interface JvmDpch {}

    @Sttd(channel = Channel.HS_PDSCH)
    interface HsPdsch {}
}
