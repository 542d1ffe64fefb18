/** The processor, which joins the compiler to the stages: config, read, bind, check and emit. */
@NullMarked
package dev.spectable.processor;

import org.jspecify.annotations.NullMarked;
