/** Proves slot-format and pilot tables against the rules of TS 25.211. */
@NullMarked
package dev.spectable.processor.sttd.check;

import org.jspecify.annotations.NullMarked;
