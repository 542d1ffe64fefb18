/** Generated code beside what an engineer would write by hand. docs/performance.md has the method and the results. */
@NullMarked
package dev.spectable.benchmarks;

import org.jspecify.annotations.NullMarked;
