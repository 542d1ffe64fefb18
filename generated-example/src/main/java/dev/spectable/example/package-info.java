/** A program built on generated code: it prints an encoded frame, and simulates a fading link. */
@NullMarked
package dev.spectable.example;

import org.jspecify.annotations.NullMarked;
