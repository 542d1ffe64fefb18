package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which column a method reads, where its name does not. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Column {
    /** The heading, or a unique start of it. Case, spaces, punctuation and markup are ignored. */
    String value() default "";

    /** The column's position, counted from 1, for a table with no usable header. */
    int at() default 0;

    /** Cell texts that mean "no value". The column gains a {@code hasX} method, and {@code x} throws for those rows. */
    String[] absent() default {};

    /** What a blank cell means. */
    Blank blank() default Blank.UNDECLARED;

    /** The base of numbers printed with no prefix: 2, 8, 10 or 16. By default decimal, unless the digits cast doubt on it. */
    int radix() default 0;

    /** What raised text means outside an equation. */
    Superscript superscript() default Superscript.UNDECLARED;

    /** The unit printed after each number, such as {@code "kHz"}. A cell in another unit is an error. */
    String unit() default "";

    /** The part of the cell that this method gives. */
    Part part() default Part.WHOLE;

    /** A regular expression that must match the whole cell. Its one group is parsed in place of the cell. */
    String pattern() default "";
}
