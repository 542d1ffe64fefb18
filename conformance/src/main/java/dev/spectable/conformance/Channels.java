package dev.spectable.conformance;

import dev.spectable.Channel;
import dev.spectable.Sttd;

/** The channels that are only blocks, and the common pilot that their receivers use. */
interface Channels {
    @Sttd(channel = Channel.CPICH)
    interface Cpich {}

    @Sttd(channel = Channel.PCCPCH)
    interface Pccpch {}

    @Sttd(channel = Channel.PICH)
    interface Pich {}

    @Sttd(channel = Channel.MICH)
    interface Mich {}

    @Sttd(channel = Channel.HS_SCCH)
    interface HsScch {}

    @Sttd(channel = Channel.E_AGCH)
    interface EAgch {}

    @Sttd(channel = Channel.HS_PDSCH)
    interface HsPdsch {}
}
