package dev.spectable.core.diagnostic;

import java.lang.annotation.Annotation;

/**
 * The part of an annotated interface that a message is attached to. It is plain data, so that no stage after the first
 * needs the compiler's model.
 *
 * @param method the method's name, or empty
 * @param annotation the simple name of an annotation on the interface, or empty
 * @param index which one, when the annotation is repeated
 */
public record Site(String method, String annotation, int index) {
    public static final Site INTERFACE = new Site("", "", 0);

    public static Site ofMethod(String name) {
        return new Site(name, "", 0);
    }

    public static Site ofAnnotation(Class<? extends Annotation> type, int index) {
        return new Site("", type.getSimpleName(), index);
    }
}
