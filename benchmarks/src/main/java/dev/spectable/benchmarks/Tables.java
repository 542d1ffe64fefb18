package dev.spectable.benchmarks;

import dev.spectable.Channel;
import dev.spectable.Column;
import dev.spectable.Key;
import dev.spectable.Lookup;
import dev.spectable.SpecTable;
import dev.spectable.Sttd;

/** What the benchmarks generate. The numbers in sizes.csv are made up, in the shape of LTE's transport block sizes. */
interface Tables {
    @Sttd(channel = Channel.DPCH)
    interface Dpch {}

    @Sttd(channel = Channel.DPCH, lookup = Lookup.PACKED)
    interface PackedDpch {}

    @SpecTable("sizes.csv")
    interface Sizes {
        @Key
        int index();

        @Column("Blocks")
        int size(int blocks);
    }

    @SpecTable(value = "sizes.csv", lookup = Lookup.PACKED)
    interface PackedSizes extends Sizes {}

    @SpecTable(value = "sizes.csv", lookup = Lookup.SWITCH)
    interface SwitchedSizes extends Sizes {}
}
