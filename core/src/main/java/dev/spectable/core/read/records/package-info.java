/** Readers of XML, JSON and YAML. */
@NullMarked
package dev.spectable.core.read.records;

import org.jspecify.annotations.NullMarked;
