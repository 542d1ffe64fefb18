/** Compares two tables or two documents. */
@NullMarked
package dev.spectable.cli.diff;

import org.jspecify.annotations.NullMarked;
