package dev.spectable.conformance;

import dev.spectable.Column;
import dev.spectable.Key;
import dev.spectable.Lookup;
import dev.spectable.SpecTable;

/** A column of every type, in every form of lookup. */
interface Kinds {
    enum Modulation {
        QPSK,
        QAM16
    }

    @SpecTable("kinds.csv")
    interface Automatic extends Kinds {}

    @SpecTable(value = "kinds.csv", lookup = Lookup.SWITCH)
    interface Switched extends Kinds {}

    @SpecTable(value = "kinds.csv", lookup = Lookup.PACKED)
    interface Packed extends Kinds {}

    @Key
    String band();

    @Key
    double width();

    int code();

    long big();

    @Column(absent = "n/a")
    double ratio();

    boolean on();

    char letter();

    String label();

    Modulation mode();

    @Column(absent = "-")
    int gain(int layers);
}
