package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates lookups by other columns than the key: {@code rowByX} and {@code nextRowByX} in the table class, and
 * {@code findByX} in the enum. Rows may share a value.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(Index.List.class)
public @interface Index {
    /** The names of the columns' methods. */
    String[] value();

    /** How the last column is matched: exactly, or by {@link Match#FLOOR} or {@link Match#CEILING}. */
    Match match() default Match.EXACT;

    /** Holds repeated indices. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.TYPE)
    @interface List {
        /** The indices. */
        Index[] value();
    }
}
