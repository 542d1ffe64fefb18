/** The reader of PDF files. */
@NullMarked
package dev.spectable.core.read.pdf;

import org.jspecify.annotations.NullMarked;
