package dev.spectable.processor.emit.table;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Lookup;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.emit.EnumEmitter;
import dev.spectable.processor.emit.EnumEmitter.Field;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.find.KeyPart;
import dev.spectable.processor.emit.find.RowFinders;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** {@code <Name>Row}: the enum that implements a {@code @SpecTable} interface. */
final class RowEnumEmitter {
    private static final CodeBlock NONE = CodeBlock.of("return null");

    private final SpecTableRequest request;
    private final TableClass lookups;
    private final TableData data;
    private final Table table;
    private final List<String> names;
    private final GeneratedType type;
    private String allRows = "";

    RowEnumEmitter(SpecTableRequest request, TableClass lookups, List<String> names) {
        this.request = request;
        this.lookups = lookups;
        this.data = lookups.data;
        this.table = data.table();
        this.names = names;
        this.type = GeneratedType.enumeration(request.owner(), MemberNames.ROW_SUFFIX);
    }

    static boolean fits(Table table) {
        return EnumEmitter.fits(table.rows().size(), table.keys().size());
    }

    TypeSpec emit() {
        data.reserveNames(type);
        names.forEach(type::reserve);
        request.otherMethods().stream()
                .map(method -> method.substring(method.indexOf(' ') + 1, method.indexOf('(')))
                .sorted()
                .forEach(type::reserve);
        Owner owner = request.owner();
        type.builder()
                .addSuperinterface(Literals.className(owner.packageName(), owner.simpleNames()))
                .addJavadoc("The rows of $L.\n\n@see $T\n", Literals.comment(table.title()), lookups.type.name());
        // The lookups serve whatever has no field: groups, arrays, columns with gaps, and the values of a long table.
        List<BoundColumn> plain = table.columns().stream()
                .filter(column -> !column.request().isGroup()
                        && !column.request().canBeAbsent()
                        && !column.request().type().isArray())
                .toList();
        List<BoundColumn> stored = EnumEmitter.fits(data.rows(), plain.size()) ? plain : table.keys();
        EnumEmitter.addConstants(type, names, stored.stream().map(this::field).toList());
        addFinders();
        table.columns().forEach(column -> addAccessors(column, stored.contains(column)));
        return type.build();
    }

    private void addFinders() {
        List<KeyPart> keys = data.keys();
        List<Parameter> parameters = KeyPart.parameters(keys);
        String find = isDeclared("find", parameters) ? type.freeName("findRow") : "find";
        if (!isDeclared("of", parameters)) {
            type.addPublic(EnumEmitter.of(type, find, parameters, table.title() + " has no row for "));
        }
        MethodSpec.Builder method = finder(find, keys)
                .addJavadoc("The row $L, or null.\n", TableClass.condition(keys))
                .addCode(
                        request.lookup() != Lookup.AUTO && data.hasExactKeys()
                                ? switched()
                                : numbered(MemberNames.ROW, keys));
        type.builder()
                .addMethod(method.addModifiers(find.equals("find") ? Modifier.PUBLIC : Modifier.PRIVATE)
                        .build());
        for (IndexRequest index : table.request().indices()) {
            String name = MemberNames.findBy(index.columns());
            List<KeyPart> parts = data.parts(index);
            if (table.column(name).isEmpty() && !isDeclared(name, KeyPart.parameters(parts))) {
                type.addPublic(finder(name, parts)
                        .addJavadoc("The first row $L, or null.\n", TableClass.condition(parts))
                        .addCode(numbered(MemberNames.rowBy(index.columns()), parts)));
            }
        }
    }

    private MethodSpec.Builder finder(String name, List<KeyPart> parts) {
        return TableClass.withParameters(MethodSpec.methodBuilder(name), parts)
                .addModifiers(Modifier.STATIC)
                .returns(type.name());
    }

    private CodeBlock switched() {
        List<Entry> entries = IntStream.range(0, names.size())
                .mapToObj(row -> new Entry(RowFinders.key(data.keys(), row), names.get(row), 0))
                .toList();
        ValueType self = new ValueType(
                ValueType.Kind.ENUM, type.name().packageName(), type.name().simpleNames(), names);
        LookupSpec find = new LookupSpec("find", KeyPart.parameters(data.keys()), self, entries, NONE);
        return LookupSpec.guardNulls(find.parameters(), NONE).toBuilder()
                .add(new Lookups(type, Lookup.SWITCH).body(find))
                .build();
    }

    private CodeBlock numbered(String finder, List<KeyPart> parts) {
        if (allRows.isEmpty()) {
            allRows = type.freeName("ROWS");
            type.builder()
                    .addField(FieldSpec.builder(
                                    ArrayTypeName.of(type.name()),
                                    allRows,
                                    Modifier.PRIVATE,
                                    Modifier.STATIC,
                                    Modifier.FINAL)
                            .initializer("values()")
                            .build());
        }
        String number = type.localName("number");
        return CodeBlock.builder()
                .addStatement(
                        "int $L = $T.$L($L)",
                        number,
                        lookups.type.name(),
                        lookups.members.finder(finder),
                        LookupSpec.arguments(KeyPart.parameters(parts)))
                .addStatement("return $1L < 0 ? null : $2L[$1L]", number, allRows)
                .build();
    }

    private void addAccessors(BoundColumn column, boolean isStored) {
        ClassName source = lookups.type.name();
        String key = table.keys().isEmpty() ? "ordinal()" : LookupSpec.arguments(KeyPart.parameters(data.keys()));
        String arguments =
                column.request().isGroup() ? key + ", " + column.request().parameter() : key;
        CodeBlock value = isStored
                ? CodeBlock.of("$L", column.name())
                : CodeBlock.of("$T.$L($L)", source, column.name(), arguments);
        type.addPublic(accessor(
                        column.name(),
                        column,
                        Literals.typeName(column.request().type()),
                        value)
                .addAnnotation(Override.class));
        String presence = column.request().presenceName();
        List<Parameter> parameters =
                column.request().isGroup() ? List.of(new Parameter("number", ValueType.INT)) : List.of();
        // A default method that is a boolean too stands in for this one in other implementations, and is overridden.
        boolean givesWay = isDeclared(presence, parameters)
                && !request.otherMethods().contains("boolean " + signature(presence, parameters));
        if (column.request().canBeAbsent() && !givesWay) {
            type.addPublic(accessor(
                            presence, column, TypeName.BOOLEAN, CodeBlock.of("$T.$L($L)", source, presence, arguments))
                    .addJavadoc(
                            "Whether this row has a value for {@link #$L}, which throws otherwise.\n", column.name()));
        }
    }

    /** Whether the interface has a default method that a generated one of this signature would meet. */
    private boolean isDeclared(String name, List<Parameter> parameters) {
        return request.otherMethods().stream().anyMatch(method -> method.endsWith(" " + signature(name, parameters)));
    }

    private static String signature(String name, List<Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> parameter.spec().type().toString())
                .collect(joining(",", name + "(", ")"));
    }

    private static MethodSpec.Builder accessor(String name, BoundColumn column, TypeName returns, CodeBlock value) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(name).returns(returns).addStatement("return $L", value);
        return column.request().isGroup()
                ? method.addParameter(int.class, column.request().parameter())
                : method;
    }

    private Field field(BoundColumn column) {
        Series series = data.series(column);
        return new Field(
                column.name(),
                series.type(),
                IntStream.range(0, series.size()).mapToObj(series::content).toList(),
                column.request().reading().variableBits() ? 0 : table.bitWidth(column));
    }
}
