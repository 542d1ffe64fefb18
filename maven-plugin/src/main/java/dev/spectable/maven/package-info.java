/** The Maven plugin, which keeps generated code in step with its tables. */
@NullMarked
package dev.spectable.maven;

import org.jspecify.annotations.NullMarked;
