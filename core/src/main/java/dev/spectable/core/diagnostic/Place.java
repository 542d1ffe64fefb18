package dev.spectable.core.diagnostic;

/** A place in a table file: {@code mcs.csv:19}, or {@code book.xlsx, sheet "MCS", cell C5}. Neighbours share the prefix. */
public record Place(String prefix, int number) {
    @Override
    public String toString() {
        return prefix + number;
    }
}
