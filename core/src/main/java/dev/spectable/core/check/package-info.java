/** Finds the problems in a typed table. */
@NullMarked
package dev.spectable.core.check;

import org.jspecify.annotations.NullMarked;
