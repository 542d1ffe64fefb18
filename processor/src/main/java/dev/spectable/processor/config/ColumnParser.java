package dev.spectable.processor.config;

import dev.spectable.Bits;
import dev.spectable.Blank;
import dev.spectable.Column;
import dev.spectable.Key;
import dev.spectable.Match;
import dev.spectable.Name;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType.Kind;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads an interface's abstract methods as columns. */
public final class ColumnParser {

    private ColumnParser() {}

    static List<ColumnRequest> parse(TypeElement type, InterfaceMembers members, boolean hasEnum, Problems problems) {
        Map<String, ColumnRequest> columns = new LinkedHashMap<>();
        for (ExecutableElement method : members.abstractMethods()) {
            String name = method.getSimpleName().toString();
            try {
                if (columns.putIfAbsent(name, column(method, name, hasEnum)) != null) {
                    throw new Refusal(
                            Tag.NAME, "two methods are called " + name + ". Give each column a name of its own");
                }
            } catch (Refusal refusal) {
                problems.error(Site.ofMethod(name), refusal);
            }
        }
        for (ColumnRequest column : List.copyOf(columns.values())) {
            removeDeclaredPresence(column, columns, problems);
            if (columns.containsKey(column.parameter())) {
                problems.error(
                        Tag.NAME,
                        column.site(),
                        "the parameter " + column.parameter() + " has the name of a column. Rename the parameter");
            }
        }
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
            if (!method.getModifiers().contains(Modifier.ABSTRACT)
                    && (method.getAnnotation(Column.class) != null
                            || !traits(method).isEmpty())) {
                problems.error(
                        Tag.DECLARATION,
                        Site.ofMethod(method.getSimpleName().toString()),
                        method.getSimpleName()
                                + " has a body, so it is not a column. Remove its body or its annotations");
            }
        }
        return List.copyOf(columns.values());
    }

    /** An interface may declare {@code hasX} to offer it to its callers. That is no column. */
    private static void removeDeclaredPresence(
            ColumnRequest column, Map<String, ColumnRequest> columns, Problems problems) {
        ColumnRequest declared = column.canBeAbsent() ? columns.remove(column.presenceName()) : null;
        if (declared != null
                && (declared.type().kind() != Kind.BOOLEAN
                        || declared.isGroup() != column.isGroup()
                        || !declared.traits().isEmpty()
                        || declared.at() > 0
                        || !declared.headings().contains(declared.name()))) {
            problems.error(
                    Tag.NAME,
                    declared.site(),
                    declared.name() + " is generated for the absent values of " + column.name()
                            + ". Rename this column");
        }
    }

    private static ColumnRequest column(ExecutableElement method, String name, boolean hasEnum) {
        Column column = method.getAnnotation(Column.class);
        Bits bits = method.getAnnotation(Bits.class);
        String heading = column == null || column.value().isEmpty() ? name : column.value();
        boolean onlyInEnum = ColumnRequest.ENUM_NAMES.contains(name);
        if (onlyInEnum ? hasEnum : ColumnRequest.TAKEN_NAMES.contains(name)) {
            throw new Refusal(
                    Tag.NAME,
                    "a column cannot be called " + name + ", because the generated types have a " + name
                            + " method of their own. Rename it and keep the heading: @Column(" + Phrases.quote(heading)
                            + ") " + name + "Value()" + (onlyInEnum ? ". Or set rowEnum = false" : ""));
        }
        if (column != null
                && (column.at() < 0 || (column.at() > 0 && !column.value().isEmpty()))) {
            throw new Refusal(Tag.DECLARATION, name + " needs either a heading or a position that counts from 1");
        }
        ColumnRequest request = new ColumnRequest(
                name,
                Site.ofMethod(name),
                ReturnTypes.of(method),
                List.of(heading),
                column == null ? 0 : column.at(),
                parameter(method),
                traits(method),
                bits == null ? 0 : bits.width(),
                column == null ? List.of() : List.of(column.absent()),
                reading(column, method.getAnnotation(Key.class), bits));
        ColumnAttributes.check(request);
        return request;
    }

    private static Reading reading(@Nullable Column column, @Nullable Key key, @Nullable Bits bits) {
        Match match = key == null ? Match.EXACT : key.match();
        boolean variable = bits != null && bits.variable();
        return column == null
                ? new Reading(Blank.UNDECLARED, 0, Superscript.UNDECLARED, "", Part.WHOLE, "", match, variable)
                : new Reading(
                        column.blank(),
                        column.radix(),
                        column.superscript(),
                        column.unit(),
                        column.part(),
                        column.pattern(),
                        match,
                        variable);
    }

    private static Set<Trait> traits(ExecutableElement method) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (method.getAnnotation(Key.class) != null) {
            traits.add(Trait.KEY);
        }
        if (method.getAnnotation(Name.class) != null) {
            traits.add(Trait.NAMES_ROWS);
        }
        if (method.getAnnotation(Bits.class) != null) {
            traits.add(Trait.BITS);
        }
        return Set.copyOf(traits);
    }

    private static String parameter(ExecutableElement method) {
        List<? extends VariableElement> parameters = method.getParameters();
        if (parameters.isEmpty()) {
            return "";
        }
        if (parameters.size() > 1 || parameters.get(0).asType().getKind() != TypeKind.INT) {
            throw new Refusal(
                    Tag.DECLARATION,
                    method.getSimpleName()
                            + " can take no parameter, or one int that picks a numbered column of a group");
        }
        return parameters.get(0).getSimpleName().toString();
    }
}
