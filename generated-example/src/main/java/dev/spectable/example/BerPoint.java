package dev.spectable.example;

/** A simulated bit error rate. */
record BerPoint(Scheme scheme, int ebN0Db, double rate) {}
