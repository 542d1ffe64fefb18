package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads a cell, or all the cells under one heading, as a bit pattern in an {@code int} or {@code long}. The first bit
 * is the most significant.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Bits {
    /** The number of bits in each pattern. By default, any number that all rows share. */
    int width() default 0;

    /** Whether the patterns may differ in length. A second method with {@link Part#LENGTH} gives each length. */
    boolean variable() default false;
}
