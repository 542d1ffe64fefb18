package dev.spectable.core.model.layout;

import java.util.Map;

/**
 * What the rows under one header have in common. A table may be printed in several blocks, each with only some of its
 * columns.
 *
 * @param width the number of printed columns
 * @param cellByColumn which cell of a row holds each of the table's columns
 */
public record Block(int width, Map<Integer, Integer> cellByColumn) {}
