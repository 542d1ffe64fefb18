package dev.spectable.example;

import dev.spectable.Column;
import dev.spectable.Key;
import dev.spectable.Rule;
import dev.spectable.SpecTable;

/** The 5G modulation and coding schemes: the numbers of 3GPP TS 38.214, table 5.1.3.1-1. */
@SpecTable(value = "tables/mcs.csv", rows = 32)
@Rule("efficiency ~= modulationOrder * codeRate / 1024")
interface Mcs {
    @Key
    @Column("MCS index")
    int index();

    int modulationOrder();

    @Column(value = "Target code rate", absent = "reserved")
    double codeRate();

    @Column(value = "Spectral efficiency", absent = "reserved")
    double efficiency();
}
