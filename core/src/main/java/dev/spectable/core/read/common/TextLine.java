package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Place;

/** One line of a text file. */
public record TextLine(Place place, String text) {}
