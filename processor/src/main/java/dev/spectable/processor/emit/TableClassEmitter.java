package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Lookup;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Real;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.model.table.Value;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code <Name>Table}: a static lookup for each column. */
public final class TableClassEmitter {
    public static final String SUFFIX = "Table";

    private static final ValueType BOOLEAN = ValueType.of(Kind.BOOLEAN);
    private static final int MAX_REMARKS = 30;

    private final Table table;
    private final GeneratedType type;
    private final Lookups lookups;
    private final List<List<Object>> rowKeys;

    private TableClassEmitter(Owner owner, Table table, Lookup form) {
        this.table = table;
        this.type = GeneratedType.utility(owner, SUFFIX);
        this.lookups = new Lookups(type, form);
        List<BoundColumn> keys = table.keys();
        this.rowKeys = table.rows().stream()
                .map(row -> keys.stream().map(key -> content(row, key)).toList())
                .toList();
    }

    public static TypeSpec emit(Owner owner, Table table, Lookup form) {
        return new TableClassEmitter(owner, table, form).emit();
    }

    static void reserveNames(GeneratedType type, Table table) {
        for (BoundColumn column : table.columns()) {
            Stream.of(
                            column.name(),
                            column.request().presenceName(),
                            column.request().parameter())
                    .filter(name -> !name.isEmpty())
                    .forEach(type::reserve);
            column.request().type().simpleNames().forEach(type::reserve);
        }
    }

    /** A bit pattern that fills its type is negative there, and keys are compared in that type. */
    static Object content(TableRow row, BoundColumn column) {
        Object content = decimal(row.content(column));
        if (column.request().isBits() && content instanceof BigDecimal bits) {
            return BigDecimal.valueOf(column.request().type().kind() == Kind.INT ? bits.intValue() : bits.longValue());
        }
        return content;
    }

    static List<Parameter> parameters(Table table, BoundColumn column) {
        List<Parameter> parameters = new ArrayList<>();
        table.keys()
                .forEach(key ->
                        parameters.add(new Parameter(key.name(), key.request().type())));
        if (column.request().isGroup()) {
            parameters.add(new Parameter(column.request().parameter(), ValueType.INT));
        }
        return parameters;
    }

    private TypeSpec emit() {
        reserveNames(type, table);
        describe();
        List<Entry> rows = rowKeys.stream().map(key -> new Entry(key, true, 0)).toList();
        type.addPublic(presence("contains", parameters(table, table.keys().get(0)), rows)
                .addJavadoc("Whether the table has a row with this key.\n"));
        table.columns().stream().filter(column -> !column.request().isKey()).forEach(this::addColumn);
        return type.build();
    }

    private void describe() {
        type.builder()
                .addJavadoc(
                        "Lookups in $L, which has $L.\n",
                        Literals.comment(table.title()),
                        Phrases.count(table.rows().size(), "row"));
        List<String> facts = Stream.concat(
                        table.request().rules().stream()
                                .map(rule -> "Checked: " + rule.expression()
                                        + (rule.except().isEmpty()
                                                ? ""
                                                : ", except in " + String.join("; ", rule.except()))),
                        table.remarks().stream())
                .toList();
        if (!facts.isEmpty()) {
            type.builder().addJavadoc("\n<ul>\n");
            facts.stream()
                    .limit(MAX_REMARKS)
                    .forEach(fact -> type.builder().addJavadoc("  <li>$L\n", Literals.comment(fact)));
            type.builder()
                    .addJavadoc(
                            "$L</ul>\n",
                            facts.size() > MAX_REMARKS ? "  <li>and " + (facts.size() - MAX_REMARKS) + " more\n" : "");
        }
    }

    private void addColumn(BoundColumn column) {
        List<Parameter> parameters = parameters(table, column);
        List<Entry> entries = entries(column);
        CodeBlock miss = CodeBlock.of("throw $L($L)", missing(column, parameters), LookupSpec.arguments(parameters));
        MethodSpec.Builder method = lookups.method(
                new LookupSpec(column.name(), parameters, column.request().type(), entries, miss));
        method.addJavadoc(
                "$L",
                column.heading().isEmpty()
                        ? "Column " + (column.sources().get(0) + 1)
                        : "The column \"" + Literals.comment(Phrases.show(column.heading())) + "\"");
        if (column.request().isGroup()) {
            method.addJavadoc(", for $L in $L", column.request().parameter(), Phrases.range(column.numbers()));
        }
        if (column.request().isBits()) {
            method.addJavadoc(": $L, the first most significant", Phrases.count(table.bitWidth(column), "bit"));
        }
        type.addPublic(method.addJavadoc(".\n\n@throws IllegalArgumentException if the table has no such value\n"));
        if (column.request().canBeAbsent()) {
            List<Entry> present = entries.stream()
                    .map(entry -> new Entry(entry.key(), true, 0))
                    .toList();
            type.addPublic(presence(column.request().presenceName(), parameters, present)
                    .addJavadoc("Whether {@link #$L} has a value for this key.\n", column.name()));
        }
    }

    /** One run of int keys is just a range check. */
    private MethodSpec.Builder presence(String name, List<Parameter> parameters, List<Entry> entries) {
        LookupSpec lookup = new LookupSpec(name, parameters, BOOLEAN, entries, CodeBlock.of("return false"));
        if (parameters.size() == 1 && parameters.get(0).type().kind() == Kind.INT && !entries.isEmpty()) {
            var keys = entries.stream()
                    .mapToLong(entry -> ((BigDecimal) entry.key().get(0)).longValue())
                    .summaryStatistics();
            if (keys.getMax() - keys.getMin() + 1 == keys.getCount()) {
                return lookup.declare(name)
                        .addStatement(
                                "return $1L >= $2L && $1L <= $3L",
                                parameters.get(0).name(),
                                keys.getMin(),
                                keys.getMax());
            }
        }
        return lookups.method(lookup);
    }

    private List<Entry> entries(BoundColumn column) {
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < rowKeys.size(); row++) {
            List<Value> values = table.rows().get(row).values(column);
            for (int position = 0; position < values.size(); position++) {
                if (values.get(position) instanceof Value.Present value) {
                    List<Object> key = new ArrayList<>(rowKeys.get(row));
                    if (column.request().isGroup()) {
                        key.add(BigDecimal.valueOf(column.numbers().get(position)));
                    }
                    entries.add(new Entry(key, decimal(value.content()), value.bitCount()));
                }
            }
        }
        return entries;
    }

    /** Building the message in a method of its own keeps the lookup small enough to inline. */
    private CodeBlock missing(BoundColumn column, List<Parameter> parameters) {
        return type.addHelper(
                MethodSpec.methodBuilder("no" + column.request().presenceName().substring("has".length()))
                        .returns(IllegalArgumentException.class)
                        .addParameters(parameters.stream().map(Parameter::spec).toList())
                        .addStatement(
                                "return new $T(\n$L)",
                                IllegalArgumentException.class,
                                LookupSpec.describe(table.title() + " has no " + column.name() + " for ", parameters)),
                0);
    }

    private static Object decimal(Object content) {
        return content instanceof Real real ? real.toDecimal() : content;
    }
}
