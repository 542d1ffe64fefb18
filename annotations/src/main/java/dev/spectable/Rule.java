package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A condition that every row must meet, or the build fails. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(Rule.List.class)
public @interface Rule {
    /** An expression over the methods' names, such as {@code "efficiency ~= modulationOrder * codeRate / 1024"}. */
    String value();

    /** The keys of rows that are known to break the rule. Naming a row that meets it is an error. */
    String[] except() default {};

    /** Holds repeated rules. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.TYPE)
    @interface List {
        /** The rules. */
        Rule[] value();
    }
}
