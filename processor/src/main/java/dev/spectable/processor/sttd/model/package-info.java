/** Slot layouts and pilot patterns: what the STTD checks prove and the STTD emitters fold into constants. */
@NullMarked
package dev.spectable.processor.sttd.model;

import org.jspecify.annotations.NullMarked;
