package dev.spectable.conformance;

import dev.spectable.Channel;
import dev.spectable.Lookup;
import dev.spectable.Sttd;

@Sttd(channel = Channel.DPCH, lookup = Lookup.PACKED)
interface PackedDpch {}
