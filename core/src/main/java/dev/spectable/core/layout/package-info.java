/** Finds a printed table's headings and data rows, and gives every other row its role. */
@NullMarked
package dev.spectable.core.layout;

import org.jspecify.annotations.NullMarked;
