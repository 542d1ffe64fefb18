package dev.spectable.example;

import dev.spectable.Channel;
import dev.spectable.Sttd;

/** Generates DpchFormat, DpchPilots, DpchEncoder and DpchDecoder. */
@Sttd(channel = Channel.DPCH)
interface Dpch {}
