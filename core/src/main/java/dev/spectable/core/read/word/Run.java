package dev.spectable.core.read.word;

import dev.spectable.core.model.document.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Text in one format, in which a newline is a line break; or an object, which is not opened until its table is read.
 */
record Run(RunFormat format, String text, @Nullable Supplier<Span> object) {}
