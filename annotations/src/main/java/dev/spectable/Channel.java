package dev.spectable;

/** A downlink physical channel of 3GPP TS 25.211. */
public enum Channel {
    /** The dedicated physical channel. */
    DPCH,
    /** The secondary common control physical channel. */
    SCCPCH,
    /** The primary common control physical channel. */
    PCCPCH,
    /** The common pilot channel, from which a receiver estimates the paths of the channels without pilots. */
    CPICH,
    /** The paging indicator channel. */
    PICH,
    /** The MBMS indicator channel. */
    MICH,
    /** The shared control channel of HSDPA. */
    HS_SCCH,
    /** The E-DCH absolute grant channel. */
    E_AGCH,
    /** The high speed physical downlink shared channel, in QPSK, 16QAM and 64QAM. */
    HS_PDSCH
}
