package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Requires that no two rows agree in all of the given columns. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(Unique.List.class)
public @interface Unique {
    /** The names of the columns' methods. */
    String[] value();

    /** For one {@link Bits} column: also requires that no code is the start of another. */
    boolean prefixFree() default false;

    /** Holds repeated constraints. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.TYPE)
    @interface List {
        /** The constraints. */
        Unique[] value();
    }
}
