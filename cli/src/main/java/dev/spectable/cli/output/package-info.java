/** The places that table text is written to, in each of which it must stay text. */
@NullMarked
package dev.spectable.cli.output;

import org.jspecify.annotations.NullMarked;
