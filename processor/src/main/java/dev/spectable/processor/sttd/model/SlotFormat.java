package dev.spectable.processor.sttd.model;

import dev.spectable.core.diagnostic.Place;

/** One row of a slot-format table. */
public record SlotFormat(String name, int spreadingFactor, SlotLayout layout, Place place) {
    /** At this spreading factor the TPC bits open the slot, and are not paired. */
    public static final int LARGEST_SPREADING_FACTOR = 512;

    public boolean isCompressed() {
        return name.endsWith("A") || name.endsWith("B");
    }

    /** The normal format that a compressed one derives from. */
    public String baseName() {
        return isCompressed() ? name.substring(0, name.length() - 1) : name;
    }
}
