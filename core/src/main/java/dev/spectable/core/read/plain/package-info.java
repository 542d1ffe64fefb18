/** Readers of plain text: delimited, pasted, boxed and aligned tables. */
@NullMarked
package dev.spectable.core.read.plain;

import org.jspecify.annotations.NullMarked;
