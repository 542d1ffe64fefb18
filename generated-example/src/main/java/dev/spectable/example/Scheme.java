package dev.spectable.example;

import java.util.List;

/**
 * A link that the simulation runs. All send the same total power.
 *
 * @param pilotSymbols how many symbols the receiver estimates the channel from, or 0 if it knows the channel
 */
record Scheme(String label, Constellation constellation, int antennas, int pilotSymbols) {
    static final int CPICH_SYMBOLS = 10;

    static final Scheme ONE_ANTENNA = new Scheme("one antenna", Constellation.QPSK, 1, 0);
    static final Scheme STTD_KNOWN = new Scheme("STTD, known", Constellation.QPSK, 2, 0);
    static final Scheme STTD_ESTIMATED =
            new Scheme("STTD, pilots", Constellation.QPSK, 2, DpchLink.FORMAT.pilotBits() / 2);

    static final List<Scheme> DPCH = List.of(ONE_ANTENNA, STTD_KNOWN, STTD_ESTIMATED);
    static final List<Scheme> HS_PDSCH = List.of(
            new Scheme("64QAM, CPICH", Constellation.QAM64, 2, CPICH_SYMBOLS),
            new Scheme("64QAM, known", Constellation.QAM64, 2, 0),
            new Scheme("16QAM, CPICH", Constellation.QAM16, 2, CPICH_SYMBOLS),
            new Scheme("16QAM, known", Constellation.QAM16, 2, 0),
            new Scheme("QPSK, CPICH", Constellation.QPSK, 2, CPICH_SYMBOLS),
            new Scheme("QPSK, known", Constellation.QPSK, 2, 0));

    boolean estimates() {
        return pilotSymbols > 0;
    }
}
