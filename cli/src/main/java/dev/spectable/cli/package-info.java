/** The commands of {@code spectable.jar}. */
@NullMarked
package dev.spectable.cli;

import org.jspecify.annotations.NullMarked;
