/** Turns a checked table into JavaPoet types. */
@NullMarked
package dev.spectable.processor.emit;

import org.jspecify.annotations.NullMarked;
