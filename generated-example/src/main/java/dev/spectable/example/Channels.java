package dev.spectable.example;

import dev.spectable.Channel;
import dev.spectable.Sttd;

/** The channels of the simulated HSDPA link. */
interface Channels {
    /** Generates HsPdschFormat, HsPdschEncoder and HsPdschDecoder. */
    @Sttd(channel = Channel.HS_PDSCH)
    interface HsPdsch {}

    /** Generates CpichPilots and CpichDecoder. */
    @Sttd(channel = Channel.CPICH)
    interface Cpich {}
}
