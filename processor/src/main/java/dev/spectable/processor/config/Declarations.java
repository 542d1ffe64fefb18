package dev.spectable.processor.config;

import static java.util.Objects.requireNonNull;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What both annotations need to know about a declared type. */
final class Declarations {
    private Declarations() {}

    static Owner owner(TypeElement type, String annotation) {
        if (type.getKind() != ElementKind.INTERFACE) {
            String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            throw new Refusal(
                    Tag.DECLARATION,
                    annotation + " goes on an interface, not on this " + kind + ". Declare it as: interface "
                            + type.getSimpleName() + " {}");
        }
        boolean isPublic =
                nesting(type).stream().allMatch(level -> level.getModifiers().contains(Modifier.PUBLIC));
        return new Owner(packageName(type), simpleNames(type), isPublic);
    }

    static boolean isPrivate(TypeElement type) {
        return nesting(type).stream().anyMatch(level -> level.getModifiers().contains(Modifier.PRIVATE));
    }

    static List<String> simpleNames(TypeElement type) {
        return nesting(type).stream()
                .map(level -> level.getSimpleName().toString())
                .toList();
    }

    static String packageName(TypeElement type) {
        Element outside = requireNonNull(nesting(type).get(0).getEnclosingElement());
        return ((PackageElement) outside).getQualifiedName().toString();
    }

    private static List<TypeElement> nesting(TypeElement type) {
        List<TypeElement> levels = new ArrayList<>();
        for (Element level = type; level instanceof TypeElement nested; level = level.getEnclosingElement()) {
            levels.add(0, nested);
        }
        return levels;
    }
}
