/** The language of {@code @Rule} and {@code where}: parsed, type-checked, and then computed exactly. */
@NullMarked
package dev.spectable.core.rule;

import org.jspecify.annotations.NullMarked;
