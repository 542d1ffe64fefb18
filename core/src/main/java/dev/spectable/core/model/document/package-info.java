/** What a file prints: captions, tables and cells, as plain data. */
@NullMarked
package dev.spectable.core.model.document;

import org.jspecify.annotations.NullMarked;
