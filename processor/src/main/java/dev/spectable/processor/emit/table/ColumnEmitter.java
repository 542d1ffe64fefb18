package dev.spectable.processor.emit.table;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.spectable.Lookup;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.find.KeyPart;
import dev.spectable.processor.emit.find.RowFinders;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The methods of a table class for one column: its value by key and by row, whether it has one, and a list's items. */
final class ColumnEmitter {
    private static final ValueType BOOLEAN = ValueType.of(Kind.BOOLEAN);
    private static final CodeBlock NO = CodeBlock.of("return false");
    private static final String THROWS = ".\n\n@throws IllegalArgumentException if the table has no such value\n";

    private final TableClass owner;
    private final BoundColumn column;
    private final ColumnRequest request;
    private final Series series;
    private final Access byKey;
    private final Access byRow;

    /** Null where each lookup by key is a switch or a literal of its own, as the form asks. */
    private final @Nullable Store store;

    ColumnEmitter(TableClass owner, BoundColumn column) {
        this.owner = owner;
        this.column = column;
        this.request = column.request();
        this.series = owner.data.series(column);
        boolean standsAlone = owner.form != Lookup.AUTO
                && owner.data.hasExactKeys()
                && !request.isKey()
                && !request.type().isArray();
        boolean isOneNumber = !series.isObject() && !request.type().isArray() && !request.isGroup();
        KeySlots slots = isOneNumber && !request.isKey() ? owner.slots : null;
        if (standsAlone) {
            store = null;
        } else if (request.type().isArray()) {
            store = new ArrayStore(owner.type, owner.stores, series);
        } else {
            store = owner.stores.of(slots == null ? series : slots.arrange(series));
        }
        if (request.isGroup()) {
            int[] numbers =
                    column.numbers().stream().mapToInt(Integer::intValue).toArray();
            List<KeyPart> number = List.of(KeyPart.exact(
                    request.parameter(),
                    Series.ofInts(column.name() + "Numbers", "The numbers of " + column.name(), numbers)));
            Access inner = Access.of(
                    number,
                    owner.type.localName("place"),
                    () -> standsAlone ? CodeBlock.of("") : owner.finders.call(column.name() + "Place", number));
            byKey = owner.byKey.then(inner, numbers.length);
            byRow = owner.byRow.then(inner, numbers.length);
        } else {
            byKey = slots == null ? owner.byKey : slots.byKey;
            byRow = slots == null ? owner.byRow : slots.byRow;
        }
    }

    void addByKey() {
        if (request.isKey()) {
            return;
        }
        CodeBlock miss = owner.misses.statement(column.name(), byKey.parameters());
        owner.type.addPublic(declare(column.name(), request.type(), byKey)
                .addModifiers(Modifier.STATIC)
                .addJavadoc("$L$L", describe(), THROWS)
                .addCode(store == null ? ownLookup(column.name(), false, miss) : value(store, byKey)));
        if (request.canBeAbsent()) {
            owner.type.addPublic(declare(request.presenceName(), BOOLEAN, byKey)
                    .addModifiers(Modifier.STATIC)
                    .addJavadoc("Whether {@link #$L} has a value for this key.\n", column.name())
                    .addCode(store == null ? ownLookup(request.presenceName(), true, NO) : presence(store, byKey)));
        }
    }

    void addByRow() {
        CodeBlock miss = owner.misses.statement(column.name(), byRow.parameters());
        owner.members.offer(declare(MemberNames.at(column.name()), request.type(), byRow)
                .addJavadoc("$L, by the number of its row$L", describe(), THROWS)
                .addCode(store == null ? throughKey(column.name(), miss) : value(store, byRow)));
    }

    /** The members whose names are the likeliest to be another column's, and so come last. */
    void addRest() {
        if (request.canBeAbsent()) {
            owner.members.offer(declare(MemberNames.at(request.presenceName()), BOOLEAN, byRow)
                    .addJavadoc("Whether {@link #$L} has a value in the row with this number.\n", column.name())
                    .addCode(store == null ? throughKey(request.presenceName(), NO) : presence(store, byRow)));
        }
        if (store instanceof ArrayStore list && request.type().dimensions() == 1) {
            owner.members.offer(count(MemberNames.count(column.name()), list, byKey));
            owner.type.addPublic(item(column.name(), list, byKey).addModifiers(Modifier.STATIC));
            owner.members.offer(count(MemberNames.at(MemberNames.count(column.name())), list, byRow));
            owner.members.offer(item(MemberNames.at(column.name()), list, byRow));
        }
    }

    private MethodSpec.Builder count(String name, ArrayStore list, Access access) {
        return declare(name, ValueType.INT, access)
                .addJavadoc("The length of a list in $L$L", column.name(), THROWS)
                .addCode(reach(list, access))
                .addStatement("return $L", list.count(access.position()));
    }

    /** An absent list has no items, so the check of the index covers it. */
    private MethodSpec.Builder item(String name, ArrayStore list, Access access) {
        String index = owner.type.localName("i");
        Access item = access.with(new Parameter(index, ValueType.INT))
                .unless(index + " < 0")
                .unless(index + " >= " + list.count(access.position()));
        return declare(name, request.type().withDimensions(0), item)
                .addJavadoc("One item of a list in $L, counted from 0$L", column.name(), THROWS)
                .addCode(item.reach(owner.misses.statement(column.name(), item.parameters())))
                .addStatement("return $L", list.item(access.position(), index));
    }

    private CodeBlock value(Store values, Access access) {
        return reach(values, access).toBuilder()
                .addStatement("return $L", values.value(access.position()))
                .build();
    }

    private CodeBlock reach(Store values, Access access) {
        return (series.hasGaps() ? access.unless(values.holds(access.position(), false)) : access)
                .reach(owner.misses.statement(column.name(), access.parameters()));
    }

    private CodeBlock presence(Store values, Access access) {
        return access.reach(NO).toBuilder()
                .addStatement("return $L", series.hasGaps() ? values.holds(access.position(), true) : "true")
                .build();
    }

    private CodeBlock ownLookup(String name, boolean isPresence, CodeBlock miss) {
        int width = request.isGroup() ? column.numbers().size() : 1;
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < series.size(); at++) {
            if (series.has(at)) {
                List<Object> key = new ArrayList<>(RowFinders.key(owner.data.keys(), at / width));
                if (request.isGroup()) {
                    key.add(BigDecimal.valueOf(column.numbers().get(at % width)));
                }
                entries.add(
                        isPresence
                                ? new Entry(key, true, 0)
                                : new Entry(
                                        key,
                                        series.content(at),
                                        series.bitWidth().applyAsInt(at)));
            }
        }
        LookupSpec lookup =
                new LookupSpec(name, byKey.parameters(), isPresence ? BOOLEAN : request.type(), entries, miss);
        return LookupSpec.guardNulls(lookup.parameters(), miss).toBuilder()
                .add(owner.lookups.body(lookup))
                .build();
    }

    private CodeBlock throughKey(String lookup, CodeBlock miss) {
        String row = owner.byRow.position();
        List<CodeBlock> arguments = new ArrayList<>();
        owner.data
                .keys()
                .forEach(key -> arguments.add(owner.stores.of(key.values()).value(row)));
        if (request.isGroup()) {
            arguments.add(CodeBlock.of("$L", request.parameter()));
        }
        return owner.byRow.reach(miss).toBuilder()
                .addStatement("return $L($L)", lookup, CodeBlock.join(arguments, ", "))
                .build();
    }

    private String describe() {
        StringBuilder text = new StringBuilder(series.meaning());
        if (request.isGroup()) {
            text.append(", for ").append(request.parameter()).append(" in ").append(Phrases.range(column.numbers()));
        }
        if (request.isBits()) {
            text.append(": ")
                    .append(
                            request.reading().variableBits()
                                    ? "bits"
                                    : Phrases.count(owner.data.table().bitWidth(column), "bit"))
                    .append(", the first most significant");
        }
        return request.type().isArray() ? text + ", as a new array" : text.toString();
    }

    private static MethodSpec.Builder declare(String name, ValueType result, Access access) {
        return MethodSpec.methodBuilder(name)
                .returns(Literals.typeName(result))
                .addParameters(access.parameters().stream().map(Parameter::spec).toList());
    }
}
