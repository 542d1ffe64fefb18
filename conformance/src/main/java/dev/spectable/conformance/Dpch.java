package dev.spectable.conformance;

import dev.spectable.Channel;
import dev.spectable.Sttd;

@Sttd(channel = Channel.DPCH)
interface Dpch {}
