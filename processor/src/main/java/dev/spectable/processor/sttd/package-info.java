/** STTD as a client of the pipeline: its tables are read, bound, checked and emitted like a user's. */
@NullMarked
package dev.spectable.processor.sttd;

import org.jspecify.annotations.NullMarked;
