package dev.spectable.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Bits;
import dev.spectable.Column;
import dev.spectable.Correction;
import dev.spectable.Index;
import dev.spectable.Key;
import dev.spectable.Name;
import dev.spectable.Rule;
import dev.spectable.SpecTable;
import dev.spectable.Sttd;
import dev.spectable.Unique;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.TableFileCache;
import dev.spectable.processor.config.SpecTableParser;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.config.SttdParser;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.SttdPipeline;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates code for interfaces annotated with {@link SpecTable} or {@link Sttd}. */
@AutoService(Processor.class)
public final class SpectableProcessor extends AbstractProcessor {
    /** By name, since a compiler may replace its elements between rounds. */
    private final Set<String> waiting = new LinkedHashSet<>();

    private final TableFileCache files = new TableFileCache();

    private final Map<String, String> takenNames = new HashMap<>();

    /** Called by the compiler. */
    public SpectableProcessor() {}

    /** All of them, so that {@code -Xlint:processing} finds none unclaimed. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Stream.of(
                        SpecTable.class,
                        Sttd.class,
                        Column.class,
                        Key.class,
                        Name.class,
                        Bits.class,
                        Rule.class,
                        Rule.List.class,
                        Unique.class,
                        Unique.List.class,
                        Correction.class,
                        Correction.List.class,
                        Index.class,
                        Index.List.class)
                .map(Class::getCanonicalName)
                .collect(Collectors.toSet());
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(TableLocator.PATH_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail a user's -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements())
                .forEach(type -> takenNames.putIfAbsent(
                        type.getQualifiedName().toString(), "a type of that name is already among the sources"));
        Set<TypeElement> types = new LinkedHashSet<>();
        waiting.stream()
                .map(processingEnv.getElementUtils()::getTypeElement)
                .filter(Objects::nonNull)
                .forEach(types::add);
        waiting.clear();
        for (Class<? extends Annotation> annotation : List.of(
                SpecTable.class,
                Sttd.class,
                Rule.class,
                Rule.List.class,
                Unique.class,
                Unique.List.class,
                Correction.class,
                Correction.List.class,
                Index.class,
                Index.List.class)) {
            Set<? extends Element> annotated = round.getElementsAnnotatedWith(annotation);
            types.addAll(ElementFilter.typesIn(annotated));
        }
        for (TypeElement type : types) {
            if (SpecTableParser.awaitsTypes(type) && !round.processingOver()) {
                waiting.add(type.getQualifiedName().toString());
            } else {
                process(type);
            }
        }
        if (round.processingOver()) {
            files.clear();
        }
        return true;
    }

    private void process(TypeElement type) {
        Problems problems = new Problems();
        try {
            List<TypeSpec> generated = generate(type, problems);
            if (!problems.hasErrors()) {
                new SourceWriter(processingEnv, takenNames).write(type, generated);
            }
        } catch (Refusal refusal) {
            problems.error(
                    Site.ofAnnotation(type.getAnnotation(Sttd.class) == null ? SpecTable.class : Sttd.class, 0),
                    refusal);
        } catch (AnnotationTypeMismatchException | IncompleteAnnotationException | EnumConstantNotPresentException e) {
            problems.error(
                    Tag.DECLARATION,
                    Site.INTERFACE,
                    "an annotation on " + type.getSimpleName()
                            + " has a missing or unresolved value. Give it a constant");
        }
        new Reporter(processingEnv, type).report(problems);
    }

    private List<TypeSpec> generate(TypeElement type, Problems problems) {
        TableLocator tables = new TableLocator(processingEnv, type, files, problems);
        boolean isTable = type.getAnnotation(SpecTable.class) != null;
        if (!isTable
                && Stream.of(Rule.class, Unique.class, Correction.class, Index.class)
                        .anyMatch(kind -> type.getAnnotationsByType(kind).length > 0)) {
            throw new Refusal(
                    Tag.DECLARATION,
                    "@Rule, @Unique, @Index and @Correction have no effect without @SpecTable. Add it, or remove them");
        }
        List<TypeSpec> generated = new ArrayList<>();
        if (isTable) {
            SpecTableRequest request = SpecTableParser.parse(type, problems);
            generated.addAll(
                    problems.hasErrors()
                            ? List.of()
                            : SpecTablePipeline.run(request, tables.read(request.source()), problems));
        }
        if (type.getAnnotation(Sttd.class) != null) {
            SttdRequest request = SttdParser.parse(type, processingEnv.getElementUtils(), problems);
            generated.addAll(problems.hasErrors() ? List.of() : SttdPipeline.run(request, tables::read, problems));
        }
        return generated;
    }
}
