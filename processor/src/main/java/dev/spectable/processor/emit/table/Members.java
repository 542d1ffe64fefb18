package dev.spectable.processor.emit.table;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.MethodSpec;
import dev.spectable.core.model.request.TableRequest.IndexRequest;
import dev.spectable.core.model.table.BoundColumn;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.emit.GeneratedType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Adds the methods of a table class that give way to a column of the same name. */
final class Members {
    private final GeneratedType type;
    private final Set<String> columns = new HashSet<>();
    private final Set<String> signatures = new HashSet<>();
    private final Map<String, String> finders = new HashMap<>();

    Members(GeneratedType type, Table table) {
        this.type = type;
        for (BoundColumn column : table.columns()) {
            columns.add(column.name());
            if (column.request().canBeAbsent()) {
                columns.add(column.request().presenceName());
            }
        }
        addFinderName(MemberNames.ROW);
        for (IndexRequest index : table.request().indices()) {
            addFinderName(MemberNames.rowBy(index.columns()));
        }
    }

    /** Keeps a private helper, such as the one that reads a column {@code at}, from taking {@code readAt}. */
    static void reserveNames(GeneratedType type, Table table) {
        for (BoundColumn column : table.columns()) {
            type.reserve(MemberNames.at(column.name()));
            type.reserve(MemberNames.at(column.request().presenceName()));
            type.reserve(MemberNames.count(column.name()));
            type.reserve(MemberNames.at(MemberNames.count(column.name())));
        }
        table.request().indices().forEach(index -> type.reserve(MemberNames.rowBy(index.columns())));
    }

    /** Adds the method, unless a column has its name or an earlier method its signature. */
    void offer(MethodSpec.Builder method) {
        MethodSpec draft = method.build();
        String signature = draft.name()
                + draft.parameters().stream()
                        .map(parameter -> parameter.type().toString())
                        .toList();
        if (!columns.contains(draft.name()) && signatures.add(signature)) {
            type.addPublic(method.addModifiers(Modifier.STATIC));
        }
    }

    /** The name to call a finder of rows by. Other members need it, so where it must give way it is only hidden. */
    String finder(String wanted) {
        return requireNonNull(finders.get(wanted));
    }

    void addFinder(String wanted, UnaryOperator<MethodSpec.Builder> definition) {
        MethodSpec.Builder method =
                definition.apply(MethodSpec.methodBuilder(finder(wanted)).returns(int.class));
        if (finder(wanted).equals(wanted)) {
            offer(method);
        } else {
            type.builder().addMethod(method.addModifiers(Modifier.STATIC).build());
        }
    }

    private void addFinderName(String wanted) {
        finders.put(wanted, columns.contains(wanted) ? type.freeName(wanted + "Number") : wanted);
    }
}
