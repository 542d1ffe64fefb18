/** Turns an annotated interface into an immutable request. */
@NullMarked
package dev.spectable.processor.config;

import org.jspecify.annotations.NullMarked;
