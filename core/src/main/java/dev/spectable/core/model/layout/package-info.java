/** A printed table sorted into headings, data rows and other rows, as plain data. */
@NullMarked
package dev.spectable.core.model.layout;

import org.jspecify.annotations.NullMarked;
