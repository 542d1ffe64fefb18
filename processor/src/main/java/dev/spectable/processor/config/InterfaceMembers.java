package dev.spectable.processor.config;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** An interface's methods, with those that it inherits first, so that tables of one shape can share a parent. */
final class InterfaceMembers {
    private final Set<String> visited = new HashSet<>();
    private final Map<String, ExecutableElement> bySignature = new LinkedHashMap<>();
    private final List<TypeMirror> missingParents = new ArrayList<>();

    InterfaceMembers(TypeElement type) {
        collect(type);
    }

    List<ExecutableElement> abstractMethods() {
        return bySignature.values().stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .toList();
    }

    Set<String> defaultMethods() {
        return bySignature.values().stream()
                .filter(ExecutableElement::isDefault)
                .map(method -> (method.getReturnType().getKind() == TypeKind.BOOLEAN ? "boolean " : "other ")
                        + method.getSimpleName()
                        + method.getParameters().stream()
                                .map(parameter -> plainName(parameter.asType()))
                                .collect(Collectors.joining(",", "(", ")")))
                .collect(toSet());
    }

    /** Without the annotations that the type's own text would have. */
    private static String plainName(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString()
                : type.getKind().name().toLowerCase(Locale.ROOT);
    }

    List<TypeMirror> missingParents() {
        return missingParents;
    }

    /** Whether a parent or a column's type has yet to be written, perhaps by another processor. */
    boolean areIncomplete() {
        return !missingParents.isEmpty()
                || abstractMethods().stream().anyMatch(method -> isMissing(method.getReturnType()));
    }

    private static boolean isMissing(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY
                ? isMissing(((ArrayType) type).getComponentType())
                : type.getKind() == TypeKind.ERROR;
    }

    /** A parent that is reached twice counts once, or its methods would replace those that override them. */
    private void collect(TypeElement type) {
        if (!visited.add(type.getQualifiedName().toString())) {
            return;
        }
        for (TypeMirror parent : type.getInterfaces()) {
            if (parent.getKind() == TypeKind.DECLARED) {
                collect((TypeElement) ((DeclaredType) parent).asElement());
            } else {
                missingParents.add(parent);
            }
        }
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
            if (method.isDefault() || method.getModifiers().contains(Modifier.ABSTRACT)) {
                String parameters = method.getParameters().stream()
                        .map(each -> each.asType().toString())
                        .collect(joining(","));
                bySignature.put(method.getSimpleName() + "(" + parameters + ")", method);
            }
        }
    }
}
