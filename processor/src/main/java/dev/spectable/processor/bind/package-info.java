/** Turns a grid and a request into a typed table. */
@NullMarked
package dev.spectable.processor.bind;

import org.jspecify.annotations.NullMarked;
