/** A typed table, as plain data. */
@NullMarked
package dev.spectable.core.model.table;

import org.jspecify.annotations.NullMarked;
