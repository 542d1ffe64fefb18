/** Turns a grid and a request into a typed table. */
@NullMarked
package dev.spectable.core.bind;

import org.jspecify.annotations.NullMarked;
