package dev.spectable.conformance;

import dev.spectable.Channel;
import dev.spectable.Lookup;
import dev.spectable.Revision;
import dev.spectable.Sttd;

/** The channels of S1.11. */
interface Drafts {
    @Sttd(channel = Channel.DPCH, revision = Revision.S1_11)
    interface DraftDpch {}

    @Sttd(channel = Channel.SCCPCH, revision = Revision.S1_11, lookup = Lookup.PACKED)
    interface DraftSccpch {}

    @Sttd(channel = Channel.PCCPCH, revision = Revision.S1_11)
    interface DraftPccpch {}
}
