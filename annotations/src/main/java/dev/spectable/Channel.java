package dev.spectable;

/** A downlink physical channel of 3GPP TS 25.211. */
public enum Channel {
    /** The dedicated physical channel. */
    DPCH,
    /** The secondary common control physical channel. */
    SCCPCH,
    /** The primary common control physical channel. */
    PCCPCH
}
