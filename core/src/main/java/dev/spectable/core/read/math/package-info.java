/** Reads equations of every notation into the one tree. What is not understood makes an unreadable span. */
@NullMarked
package dev.spectable.core.read.math;

import org.jspecify.annotations.NullMarked;
