package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads a table while the interface compiles, checks it, and generates {@code <Name>Row}, an enum of its rows, and
 * {@code <Name>Table}, a class of static lookups. Each abstract method of the interface is a column.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface SpecTable {
    /** The table's resource path, as {@code "path"} or, to pick one table or sheet of several, {@code "path#caption"}. */
    String value();

    /** How many rows the table must have once skipped rows are out. By default, any number. */
    int rows() default -1;

    /** The keys of rows to leave out. The parts of a composite key are joined by commas: {@code "0, 3"}. */
    String[] skip() default {};

    /** What the row constants' names start with. By default, the interface's name in capitals. */
    String prefix() default "";

    /** How the lookups are compiled. */
    Lookup lookup() default Lookup.AUTO;

    /** The character set of a text file that is not Unicode, such as {@code "windows-1251"}. */
    String encoding() default "";

    /** How many rows the header has, or 0 for none. By default, the table's content decides. */
    int headerRows() default -1;

    /** Whether the printed table's rows are its columns. */
    boolean transposed() default false;

    /** One of several tables printed side by side, as {@code "3-4"}. {@link Column#at} counts within it. */
    String columns() default "";

    /** A condition, written as a {@link Rule} is, that a row must meet to be kept. The other rows are not parsed. */
    String where() default "";

    /** Whether the table class has a compile-time constant for each row's key, named as the row's enum constant. */
    boolean constants() default false;

    /** Whether to generate the enum of rows. */
    boolean rowEnum() default true;
}
