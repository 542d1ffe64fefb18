/** Turns a file's bytes into a grid of text cells, each with its place in the file. */
@NullMarked
package dev.spectable.core.read;

import org.jspecify.annotations.NullMarked;
