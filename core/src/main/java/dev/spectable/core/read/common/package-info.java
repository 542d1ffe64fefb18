/** What readers of several formats share: bytes, XML, captions and grids. */
@NullMarked
package dev.spectable.core.read.common;

import org.jspecify.annotations.NullMarked;
