package dev.spectable.processor.config;

import static java.util.Objects.requireNonNull;

import dev.spectable.Correction;
import dev.spectable.Index;
import dev.spectable.Rule;
import dev.spectable.SpecTable;
import dev.spectable.Unique;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableRequest.CorrectionRequest;
import dev.spectable.core.model.request.TableRequest.RuleRequest;
import dev.spectable.core.model.request.TableRequest.UniqueRequest;
import dev.spectable.core.model.request.TableSource;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Reads {@code @SpecTable} and the annotations beside it. */
public final class SpecTableParser {
    private static final Site SITE = Site.ofAnnotation(SpecTable.class, 0);

    private SpecTableParser() {}

    /** Whether a type that the interface needs has yet to be written, perhaps by another processor. */
    public static boolean awaitsTypes(TypeElement type) {
        return new InterfaceMembers(type).areIncomplete();
    }

    public static SpecTableRequest parse(TypeElement type, Problems problems) {
        Owner owner = Declarations.owner(type, "@SpecTable");
        if (Declarations.isPrivate(type)
                || !type.getTypeParameters().isEmpty()
                || type.getModifiers().contains(Modifier.SEALED)) {
            throw new Refusal(
                    Tag.DECLARATION,
                    "the generated enum cannot implement " + owner.name()
                            + ". It must not be private, inside a private type, sealed or generic");
        }
        SpecTable spec = requireNonNull(type.getAnnotation(SpecTable.class));
        InterfaceMembers members = new InterfaceMembers(type);
        if (!members.missingParents().isEmpty()) {
            throw new Refusal(
                    Tag.DECLARATION,
                    owner.name() + " extends " + Phrases.list(members.missingParents())
                            + ", which cannot be found, so its columns are not known. Import it, or run the processor that generates it");
        }
        List<ColumnRequest> columns = ColumnParser.parse(type, members, spec.rowEnum(), problems);
        if (!problems.hasErrors() && !columns.isEmpty()) {
            checkRoles(columns, problems);
        }
        if (spec.rows() < -1 || spec.rows() == 0) {
            problems.error(Tag.DECLARATION, SITE, "rows is " + spec.rows() + ", but a table has at least one row");
        }
        if (!spec.prefix().isEmpty() && !SourceVersion.isIdentifier(spec.prefix())) {
            problems.error(
                    Tag.NAME,
                    SITE,
                    "prefix " + Phrases.quote(spec.prefix())
                            + " cannot start a Java name. Use a letter, then letters, digits or _");
        }
        TableRequest table = new TableRequest(
                SITE,
                columns,
                repeated(type, Rule.class, (site, rule) -> new RuleRequest(site, rule.value(), List.of(rule.except()))),
                repeated(
                        type,
                        Unique.class,
                        (site, unique) -> new UniqueRequest(site, List.of(unique.value()), unique.prefixFree())),
                repeated(
                        type,
                        Correction.class,
                        (site, fix) -> new CorrectionRequest(
                                site, fix.key(), fix.column(), fix.was(), fix.is(), fix.because())),
                repeated(
                        type,
                        Index.class,
                        (site, index) -> new TableRequest.IndexRequest(site, List.of(index.value()), index.match())),
                LayoutOptions.parse(spec.headerRows(), spec.transposed(), spec.columns()),
                spec.where(),
                List.of(spec.skip()),
                spec.rows(),
                spec.prefix());
        if (!problems.hasErrors() && !columns.isEmpty()) {
            IndexDeclarations.check(table, problems);
        }
        return new SpecTableRequest(
                owner,
                TableSource.parse(spec.value(), spec.encoding()),
                table,
                spec.lookup(),
                spec.constants(),
                spec.rowEnum(),
                members.defaultMethods());
    }

    private static void checkRoles(List<ColumnRequest> columns, Problems problems) {
        columns.stream()
                .filter(column -> column.traits().contains(Trait.NAMES_ROWS))
                .skip(1)
                .forEach(column -> problems.error(
                        Tag.DECLARATION, column.site(), "only one column can be marked @Name. Remove it here"));
    }

    private static <A extends Annotation, R> List<R> repeated(
            TypeElement type, Class<A> kind, BiFunction<Site, A, R> toRequest) {
        A[] annotations = type.getAnnotationsByType(kind);
        return IntStream.range(0, annotations.length)
                .mapToObj(i -> toRequest.apply(Site.ofAnnotation(kind, i), annotations[i]))
                .toList();
    }
}
