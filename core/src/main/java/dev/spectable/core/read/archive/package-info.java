/** The reader of zip archives that hold a specification. */
@NullMarked
package dev.spectable.core.read.archive;

import org.jspecify.annotations.NullMarked;
