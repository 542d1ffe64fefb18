package dev.spectable;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates space-time transmit diversity (STTD) code for a UMTS downlink channel: {@code <Name>Format},
 * {@code <Name>Pilots}, {@code <Name>Encoder} and {@code <Name>Decoder}, as far as the channel has them. The tables are
 * proved against each other first.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Sttd {
    /** The channel. */
    Channel channel();

    /** The edition of the specification. */
    Revision revision() default Revision.TS_25_211;

    /** The slot formats to generate, such as {@code "11B"}. By default, all. */
    String[] formats() default {};

    /** A slot-format table to use in place of the bundled one, as {@code "path"} or {@code "path#caption"}. */
    String slotFormats() default "";

    /** A pilot table for antenna 1 to use in place of the bundled one. */
    String antenna1() default "";

    /** A pilot table for antenna 2 to use in place of the bundled one. */
    String antenna2() default "";

    /** How the pilot lookups are compiled. */
    Lookup lookup() default Lookup.SWITCH;

    /** What the encoders may use of the Java platform. */
    Platform platform() default Platform.PORTABLE;
}
