package dev.spectable.core.read.markup;

import dev.spectable.core.model.document.Grid;
import java.util.function.Function;

/**
 * A table found among the lines of a Markdown file.
 *
 * @param end the index of the line after it
 * @param grid is given the caption, and reads the cells
 */
record MarkdownTable(int end, Function<String, Grid> grid) {}
