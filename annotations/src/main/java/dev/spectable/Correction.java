package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Replaces one misprinted cell without editing the source. It is an error once the cell no longer reads {@link #was}. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(Correction.List.class)
public @interface Correction {
    /** The row's key, as printed. */
    String key();

    /** The name of the column's method; for one column of a group, with its number: {@code "size(50)"}. */
    String column();

    /** What the cell reads. */
    String was();

    /** What it should read. */
    String is();

    /** The evidence, which goes into the generated Javadoc. */
    String because();

    /** Holds repeated corrections. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.TYPE)
    @interface List {
        /** The corrections. */
        Correction[] value();
    }
}
