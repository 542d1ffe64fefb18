/** Readers of Word and Excel files. */
@NullMarked
package dev.spectable.core.read.office;

import org.jspecify.annotations.NullMarked;
