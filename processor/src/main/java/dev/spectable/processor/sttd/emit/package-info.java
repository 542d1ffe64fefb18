/** Emits the format enum, pilot lookups, encoder and decoder of a channel. */
@NullMarked
package dev.spectable.processor.sttd.emit;

import org.jspecify.annotations.NullMarked;
