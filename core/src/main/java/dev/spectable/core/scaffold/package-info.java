/** Proposes the declarations for a table, and proves them by binding it. */
@NullMarked
package dev.spectable.core.scaffold;

import org.jspecify.annotations.NullMarked;
