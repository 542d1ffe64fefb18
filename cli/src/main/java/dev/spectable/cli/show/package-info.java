/** Writes a table as text, CSV, JSON or a page. */
@NullMarked
package dev.spectable.cli.show;

import org.jspecify.annotations.NullMarked;
