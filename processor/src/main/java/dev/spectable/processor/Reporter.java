package dev.spectable.processor;

import dev.spectable.core.diagnostic.Problem;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Site;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Hands messages to the compiler, each on the method or annotation that it is about. */
final class Reporter {
    private final ProcessingEnvironment environment;
    private final TypeElement type;

    Reporter(ProcessingEnvironment environment, TypeElement type) {
        this.environment = environment;
        this.type = type;
    }

    void report(Problems problems) {
        problems.notes().forEach(note -> print(Diagnostic.Kind.NOTE, note));
        problems.warnings().forEach(warning -> print(Diagnostic.Kind.WARNING, warning));
        problems.errors().forEach(error -> print(Diagnostic.Kind.ERROR, error));
    }

    private void print(Diagnostic.Kind kind, Problem problem) {
        Site site = problem.site();
        List<AnnotationMirror> annotations = type.getAnnotationMirrors().stream()
                .flatMap(Reporter::unwrapped)
                .filter(annotation -> isNamed(annotation, site.annotation()))
                .toList();
        if (annotations.size() > 1 && RepeatedAnnotations.print(environment, type, kind, problem)) {
            return;
        }
        Messager messager = environment.getMessager();
        if (site.index() < annotations.size()) {
            messager.printMessage(kind, problem.toString(), type, annotations.get(site.index()));
            return;
        }
        Element element = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().contentEquals(site.method()))
                .map(Element.class::cast)
                .findFirst()
                .orElse(type);
        messager.printMessage(kind, problem.toString(), element);
    }

    /** Repeated annotations arrive inside their container. */
    private static Stream<AnnotationMirror> unwrapped(AnnotationMirror annotation) {
        if (!isNamed(annotation, "List")) {
            return Stream.of(annotation);
        }
        return annotation.getElementValues().values().stream()
                .flatMap(value -> value.getValue() instanceof List<?> items ? items.stream() : Stream.empty())
                .map(item -> item instanceof AnnotationValue value ? value.getValue() : item)
                .filter(AnnotationMirror.class::isInstance)
                .map(AnnotationMirror.class::cast);
    }

    private static boolean isNamed(AnnotationMirror annotation, String simpleName) {
        return annotation.getAnnotationType().asElement().getSimpleName().contentEquals(simpleName);
    }
}
