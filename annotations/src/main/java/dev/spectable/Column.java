package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which column a method reads, where its name does not. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Column {
    /** The heading, or a unique start of it. Case, spaces, punctuation and markup are ignored. */
    String value() default "";

    /** The column's position, counted from 1, for a table with no usable header. */
    int at() default 0;

    /** Cell texts that mean "no value". The column gains a {@code hasX} method, and {@code x} throws for those rows. */
    String[] absent() default {};
}
