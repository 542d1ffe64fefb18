/** Annotations that point an interface at a specification's table. Start with {@link dev.spectable.SpecTable} or {@link dev.spectable.Sttd}. */
@NullMarked
package dev.spectable;

import org.jspecify.annotations.NullMarked;
