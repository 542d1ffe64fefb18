package dev.spectable;

/** The edition of the specification that the tables come from. */
public enum Revision {
    /** 3GPP TS 25.211, with slots 0 to 14. */
    TS_25_211,
    /** The earlier draft S1.11, with slots 1 to 16. Only pilot lookups are generated. */
    S1_11
}
