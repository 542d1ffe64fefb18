/** The reader of binary Word files. */
@NullMarked
package dev.spectable.core.read.doc;

import org.jspecify.annotations.NullMarked;
