package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.Lookup;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Lookups;
import dev.spectable.processor.emit.Stores;
import dev.spectable.processor.emit.find.KeyPart;
import dev.spectable.processor.emit.find.NarrowHash;
import dev.spectable.processor.emit.find.RowFinders;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** {@code <Name>Table}: the static lookups, and what the emitters of its columns share. */
final class TableClass {
    private static final int MAX_REMARKS = 30;

    final TableData data;
    final GeneratedType type;
    final Lookup form;
    final Lookups lookups;
    final Stores stores;
    final RowFinders finders;
    final Members members;
    final Misses misses;
    final Access byKey;
    final Access byRow;

    /** Null unless the key has the shape for them. */
    final @Nullable KeySlots slots;

    private final Table table;
    private final CodeBlock rowOfKey;

    TableClass(SpecTableRequest request, TableData data, List<String> constants) {
        this.data = data;
        table = data.table();
        type = GeneratedType.utility(request.owner(), MemberNames.TABLE_SUFFIX);
        data.reserveNames(type);
        constants.forEach(type::reserve);
        Members.reserveNames(type, table);
        form = request.lookup();
        lookups = new Lookups(type, form == Lookup.PACKED ? form : Lookup.SWITCH);
        stores = new Stores(type, form);
        finders = new RowFinders(type, form, stores, lookups, table.title());
        members = new Members(type, table);
        misses = new Misses(type, table.title());
        rowOfKey = CodeBlock.of(
                "$L($L)", members.finder(MemberNames.ROW), LookupSpec.arguments(KeyPart.parameters(data.keys())));
        KeyPart number = data.rowNumbers();
        byKey = Access.of(data.keys(), number.name(), () -> rowOfKey);
        byRow = Access.of(List.of(number), number.name(), () -> CodeBlock.of("-1"));
        NarrowHash hash = form == Lookup.AUTO ? NarrowHash.find(data.keys()).orElse(null) : null;
        slots = hash == null ? null : new KeySlots(this, hash);
    }

    TypeSpec emit() {
        describe();
        type.addPublic(withParameters(MethodSpec.methodBuilder("contains"), data.keys())
                .addModifiers(Modifier.STATIC)
                .returns(boolean.class)
                .addJavadoc("Whether the table has a row with this key.\n")
                .addStatement("return $L >= 0", rowOfKey));
        List<ColumnEmitter> columns = table.columns().stream()
                .map(column -> new ColumnEmitter(this, column))
                .toList();
        columns.forEach(ColumnEmitter::addByKey);
        members.offer(MethodSpec.methodBuilder(MemberNames.ROW_COUNT)
                .returns(int.class)
                .addJavadoc("The number of rows, which are numbered from 0 in the table's order.\n")
                .addStatement("return $L", data.rows()));
        addFinder(MemberNames.ROW, data.keys(), "The number of the row");
        table.request().indices().forEach(this::addIndex);
        columns.forEach(ColumnEmitter::addByRow);
        columns.forEach(ColumnEmitter::addRest);
        return type.build();
    }

    /** How arguments find their row, as in "whose size is the nearest at or above the argument". */
    static String condition(List<KeyPart> parts) {
        return parts.stream()
                .map(part -> switch (part.match()) {
                    case EXACT, EACH -> "this " + part.name();
                    case RANGE -> "this " + part.name() + " in its range";
                    case FLOOR -> "the nearest " + part.name() + " at or below this one";
                    case CEILING -> "the nearest " + part.name() + " at or above this one";
                })
                .collect(Collectors.joining(" and ", "with ", ""));
    }

    static MethodSpec.Builder withParameters(MethodSpec.Builder method, List<KeyPart> parts) {
        return method.addParameters(
                KeyPart.parameters(parts).stream().map(Parameter::spec).toList());
    }

    private void addFinder(String name, List<KeyPart> parts, String subject) {
        members.addFinder(
                name,
                method -> withParameters(method, parts)
                        .addJavadoc("$L $L, or -1.\n", subject, condition(parts))
                        .addCode(
                                slots != null && name.equals(MemberNames.ROW)
                                        ? slots.row()
                                        : finders.body(name, parts)));
    }

    private void addIndex(IndexRequest index) {
        List<KeyPart> parts = data.parts(index);
        addFinder(MemberNames.rowBy(index.columns()), parts, "The number of the first row");
        int[] nexts = new int[data.rows()];
        Arrays.fill(nexts, -1);
        for (List<Integer> equal : KeyPart.groups(parts, data.rows())) {
            for (int i = 1; i < equal.size(); i++) {
                nexts[equal.get(i - 1)] = equal.get(i);
            }
        }
        String name = MemberNames.nextRowBy(index.columns());
        String same = "the same " + String.join(" and ", index.columns());
        members.offer(MethodSpec.methodBuilder(name)
                .returns(int.class)
                .addParameter(int.class, byRow.position())
                .addJavadoc("The number of the next row with $L as this row, or -1.\n", same)
                .addCode(byRow.reach(CodeBlock.of("return -1")))
                .addStatement(
                        "return $L",
                        stores.ints(name, "For each row, the next with " + same, nexts)
                                .apply(byRow.position())));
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
}
