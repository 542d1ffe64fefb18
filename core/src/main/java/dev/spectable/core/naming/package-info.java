/** The names of generated members and constants. */
@NullMarked
package dev.spectable.core.naming;

import org.jspecify.annotations.NullMarked;
