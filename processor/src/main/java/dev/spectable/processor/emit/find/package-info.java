/** The forms of code that turn a key into the number of its row. */
@NullMarked
package dev.spectable.processor.emit.find;

import org.jspecify.annotations.NullMarked;
