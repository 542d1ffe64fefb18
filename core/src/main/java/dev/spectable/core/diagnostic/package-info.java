/** What every stage uses to say what is wrong, and where. */
@NullMarked
package dev.spectable.core.diagnostic;

import org.jspecify.annotations.NullMarked;
