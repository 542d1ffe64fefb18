package dev.spectable.core.model.layout;

import dev.spectable.core.diagnostic.Place;
import java.util.List;

/**
 * Where the headings come from.
 *
 * @param place the header's first row, or the first data row of a table without one
 * @param rows the number of rows in the header
 * @param headerRows the value of that attribute which states this header: its rows and the titles above them
 * @param looseLines the lines of a pasted header whose words do not stand above their columns, or empty
 */
public record HeaderSource(Place place, int rows, int headerRows, List<String> looseLines) {}
