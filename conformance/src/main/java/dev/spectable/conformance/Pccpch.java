package dev.spectable.conformance;

import dev.spectable.Channel;
import dev.spectable.Sttd;

@Sttd(channel = Channel.PCCPCH)
interface Pccpch {}
