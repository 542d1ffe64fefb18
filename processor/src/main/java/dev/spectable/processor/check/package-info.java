/** Finds the problems in a typed table. */
@NullMarked
package dev.spectable.processor.check;

import org.jspecify.annotations.NullMarked;
