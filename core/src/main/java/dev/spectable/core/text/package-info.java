/** Text as people write it in tables. */
@NullMarked
package dev.spectable.core.text;

import org.jspecify.annotations.NullMarked;
