/** Readers of HTML and Markdown. */
@NullMarked
package dev.spectable.core.read.markup;

import org.jspecify.annotations.NullMarked;
