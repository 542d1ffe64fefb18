/** Binds slot-format and pilot tables, scanned ones included. */
@NullMarked
package dev.spectable.processor.sttd.bind;

import org.jspecify.annotations.NullMarked;
