/** Readers of AsciiDoc and LaTeX. */
@NullMarked
package dev.spectable.core.read.typeset;

import org.jspecify.annotations.NullMarked;
