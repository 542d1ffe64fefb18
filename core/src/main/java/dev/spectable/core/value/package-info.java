/** Turns the cells behind one value into that value, or says why they are none. */
@NullMarked
package dev.spectable.core.value;

import org.jspecify.annotations.NullMarked;
