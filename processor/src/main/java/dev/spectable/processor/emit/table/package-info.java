/** The types that are generated for a table. */
@NullMarked
package dev.spectable.processor.emit.table;

import org.jspecify.annotations.NullMarked;
