package dev.spectable.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.emit.EnumEmitter.Field;
import java.util.List;

/** {@code <Name>Row}: the enum that implements a {@code @SpecTable} interface. */
public final class RowEnumEmitter {
    public static final String SUFFIX = "Row";

    private RowEnumEmitter() {}

    public static boolean fits(Table table) {
        return EnumEmitter.fits(table.rows().size(), table.keys().size());
    }

    public static TypeSpec emit(Owner owner, Table table, List<String> names) {
        GeneratedType type = GeneratedType.enumeration(owner, SUFFIX);
        TableClassEmitter.reserveNames(type, table);
        ClassName lookups = GeneratedType.name(owner, TableClassEmitter.SUFFIX);
        type.builder()
                .addSuperinterface(Literals.className(owner.packageName(), owner.simpleNames()))
                .addJavadoc("The rows of $L.\n\n@see $T\n", Literals.comment(table.title()), lookups);
        // The lookups serve whatever has no field: groups, columns with gaps, and the values of a long table.
        List<BoundColumn> plain = table.columns().stream()
                .filter(column ->
                        !column.request().isGroup() && !column.request().canBeAbsent())
                .toList();
        List<BoundColumn> stored = EnumEmitter.fits(table.rows().size(), plain.size()) ? plain : table.keys();
        EnumEmitter.addConstants(type, names, fields(table, stored));
        EnumEmitter.addFinders(type, names, fields(table, table.keys()), table.title() + " has no row for ");
        for (BoundColumn column : table.columns()) {
            String arguments = LookupSpec.arguments(TableClassEmitter.parameters(table, column));
            CodeBlock value = stored.contains(column)
                    ? CodeBlock.of("$L", column.name())
                    : CodeBlock.of("$T.$L($L)", lookups, column.name(), arguments);
            type.addPublic(accessor(
                            column.name(),
                            column,
                            Literals.typeName(column.request().type()),
                            value)
                    .addAnnotation(Override.class));
            if (column.request().canBeAbsent()) {
                String presence = column.request().presenceName();
                type.addPublic(accessor(
                                presence,
                                column,
                                TypeName.BOOLEAN,
                                CodeBlock.of("$T.$L($L)", lookups, presence, arguments))
                        .addJavadoc(
                                "Whether this row has a value for {@link #$L}, which throws otherwise.\n",
                                column.name()));
            }
        }
        return type.build();
    }

    private static MethodSpec.Builder accessor(String name, BoundColumn column, TypeName returns, CodeBlock value) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(name).returns(returns).addStatement("return $L", value);
        return column.request().isGroup()
                ? method.addParameter(int.class, column.request().parameter())
                : method;
    }

    private static List<Field> fields(Table table, List<BoundColumn> columns) {
        return columns.stream()
                .map(column -> new Field(
                        column.name(),
                        column.request().type(),
                        table.rows().stream()
                                .map(row -> TableClassEmitter.content(row, column))
                                .toList(),
                        table.bitWidth(column)))
                .toList();
    }
}
