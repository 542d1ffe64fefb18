package p;

import dev.spectable.*;

public interface Programs {
    enum Modulation { QPSK, QAM16 }

    @SpecTable(value = "mcs.csv", rows = 32)
    @Rule("efficiency ~= modulationOrder * codeRate / 1024")
    interface Mcs {
        @Key @Column("MCS index") int index();
        int modulationOrder();
        @Column(value = "Target code rate", absent = "reserved") double codeRate();
        @Column(value = "Spectral efficiency", absent = "reserved") double efficiency();
        boolean hasCodeRate();
    }

    interface Kinds {
        @Key String band();
        @Key double width();
        int code();
        long big();
        @Column(absent = "n/a") double ratio();
        boolean on();
        char letter();
        String label();
        Modulation mode();
        @Column(absent = "-") int gain(int layers);
    }

    @SpecTable("kinds.csv") interface Plain extends Kinds {}
    @SpecTable(value = "kinds.csv", lookup = Lookup.SWITCH, prefix = "S") interface Switched extends Kinds {}
    @SpecTable(value = "kinds.csv", lookup = Lookup.PACKED, prefix = "IDX_") interface Packed extends Kinds {}

    @SpecTable(value = "sizes.csv", rows = 2)
    interface Size {
        @Key String index();
        @Name String label();
        Modulation modulation();
        @Bits(width = 4) int syncWord();
        @Column(value = "Blocks", absent = "-") int bits(int blocks);
    }

    interface Rates {
        @Key int index();
        int order();
        double rate();
        double efficiency();
        @Bits int code();
        int size(int n);
    }

    @SpecTable("rates.csv")
    @Rule("efficiency ~= order * rate / 1024")
    @Rule("efficiency > prev(efficiency)")
    @Rule("bit(code, 0) == 1 && IF(order > 2, CEILING(rate) > 300, ABS(rate) <= 120)")
    @Rule(value = "size(n) >= size(n - 1)", except = "0")
    @Unique({"order", "rate"})
    @Correction(key = "2", column = "order", was = "4", is = "6", because = "the efficiency needs 6")
    interface Rate extends Rates {}

    @SpecTable(value = "rates.xlsx#rates", skip = "2") interface Sheet extends Rates {}

    @SpecTable("semicolons.csv")
    interface Semicolons { @Key int band(); double width(); int power(); boolean used(); }

    @SpecTable("unicode.tsv") interface Unicode { @Key int code(); String city(); }
    @SpecTable(value = "japanese.csv", encoding = "Shift_JIS") interface Japanese { @Key int code(); String city(); }
    @SpecTable("blocks.csv") interface Blocks { @Key int index(); int size(); }
    @SpecTable("pasted.txt#Table 1") interface Gain { @Key int step(); int gain(int n); }
    @SpecTable("pasted.txt#Pilots") interface Pilot { @Key int slot(); @Bits int pilotBits(); String use(); }
    @SpecTable("notes.md#Table 1") interface Pipes { @Key int index(); int rate(); @Column(at = 3) String remark(); }
    @SpecTable("notes.md#Table 2") interface Boxes { @Key int slot(); char bit(int n); }

    interface Spacings {
        @Key String band();
        @Key int spacing();
        @Column(absent = "N/A") int blocks(int width);
    }

    @SpecTable("page.html#Table 1") interface Page extends Spacings {}
    @SpecTable("page.docx#Table 1") interface Word extends Spacings {}

    /** Columns with the names of members that later releases generate. */
    @SpecTable("blocks.csv")
    interface Clash { @Key @Column("Index") int row(); @Column("Size") int rowCount(); @Column(at = 2) int rowCountAt(); }

    @Sttd(channel = Channel.DPCH, formats = {"8", "11", "11B"}) interface Dpch {}
    @Sttd(channel = Channel.DPCH, formats = "16", lookup = Lookup.PACKED) interface PackedDpch {}
    @Sttd(channel = Channel.SCCPCH) interface Sccpch {}
    @Sttd(channel = Channel.PCCPCH) interface Pccpch {}
    @Sttd(channel = Channel.DPCH, revision = Revision.S1_11) interface DraftDpch {}
    @Sttd(channel = Channel.SCCPCH, revision = Revision.S1_11) interface DraftSccpch {}
    @Sttd(channel = Channel.PCCPCH, revision = Revision.S1_11) interface DraftPccpch {}
}
