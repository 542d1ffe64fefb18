/** What Word prints, whichever of its two file formats it was saved in: runs, fields, lists and tables. */
@NullMarked
package dev.spectable.core.read.word;

import org.jspecify.annotations.NullMarked;
