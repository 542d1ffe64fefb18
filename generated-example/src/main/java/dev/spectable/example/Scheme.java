package dev.spectable.example;

/** The links that the simulation compares. All send the same total power. */
enum Scheme {
    ONE_ANTENNA("one antenna"),
    STTD_KNOWN("STTD, known channel"),
    STTD_ESTIMATED("STTD, pilot estimates");

    private final String label;

    Scheme(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
