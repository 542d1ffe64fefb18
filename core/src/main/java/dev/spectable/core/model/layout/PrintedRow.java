package dev.spectable.core.model.layout;

import dev.spectable.core.model.document.Row;

/** A row of the grid, with its one role. */
public record PrintedRow(Row row, Role role) {}
