package dev.spectable.processor.read;

import dev.spectable.processor.diagnostic.Place;

/** One line of a text file. */
record TextLine(Place place, String text) {}
