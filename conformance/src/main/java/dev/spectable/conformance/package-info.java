/** Every kind of generated code, compiled as Java 8 for the tests and the platform checks. */
@NullMarked
package dev.spectable.conformance;

import org.jspecify.annotations.NullMarked;
