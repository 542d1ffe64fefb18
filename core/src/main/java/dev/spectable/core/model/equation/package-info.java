/** The one tree for equations, whatever file they come from. */
@NullMarked
package dev.spectable.core.model.equation;

import org.jspecify.annotations.NullMarked;
