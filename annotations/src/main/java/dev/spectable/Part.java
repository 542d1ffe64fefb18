package dev.spectable;

/** The part of a cell that a method gives. */
public enum Part {
    /** All of it. */
    WHOLE,
    /** The real part of a complex value, list or matrix. */
    REAL,
    /** The imaginary part of a complex value, list or matrix. */
    IMAGINARY,
    /** The low end of a range. A single number is both ends. */
    LOW,
    /** The high end of a range. A single number is both ends. */
    HIGH,
    /** The number of bits in a code, leading zeros included. */
    LENGTH
}
