package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns terms into operands, and refuses every mistake that can be seen without a row. */
final class TypeChecker {
    private final Names names;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable ColumnRequest enclosingGroup;
    private int depth;
    private int enclosingTotals;
    private boolean dependsOnRow;
    private boolean readsOtherRows;

    TypeChecker(Names names) {
        this.names = names;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether a column is named outside {@code total} and {@code count}. */
    boolean dependsOnRow() {
        return dependsOnRow;
    }

    boolean readsOtherRows() {
        return readsOtherRows;
    }

    Operand check(Term term) {
        Limit.NESTING.check(depth++, "the rule");
        Operand operand = resolve(term);
        depth--;
        return operand;
    }

    private Operand resolve(Term term) {
        if (term instanceof Term.Literal literal) {
            return Names.fixed(
                    term.text(), literal.value() instanceof String ? Type.TEXT : Type.NUMBER, literal.value());
        }
        if (term instanceof Term.Prefixed prefixed) {
            return Operators.prefixed(term.text(), prefixed.operator(), check(prefixed.operand()));
        }
        if (term instanceof Term.Infix infix) {
            return Operators.infix(term.text(), check(infix.left()), infix.operator(), check(infix.right()));
        }
        if (term instanceof Term.Comparison comparison) {
            return Chains.operand(term.text(), links(comparison));
        }
        if (term instanceof Term.Call call) {
            return names.group(call.function())
                    .filter(group -> call.arguments().size() == 1)
                    .map(group -> member(call, group))
                    .orElseGet(() -> function(call));
        }
        dependsOnRow |= enclosingTotals == 0 && names.isColumn(term.text());
        return names.variable(term.text(), enclosingGroup);
    }

    List<Link> links(Term.Comparison comparison) {
        List<Operand> operands = comparison.operands().stream().map(this::check).toList();
        for (int i = 0; i + 1 < operands.size(); i++) {
            checkConstant(operands.get(i).column(), comparison.operands().get(i + 1));
            checkConstant(operands.get(i + 1).column(), comparison.operands().get(i));
        }
        return Chains.links(operands, comparison.operators(), warnings::add);
    }

    /** A column never equals a misspelt constant of its enum, or NULL. */
    private void checkConstant(@Nullable ColumnRequest column, Term other) {
        if (column == null) {
            return;
        }
        if (column.type().kind() == ValueType.Kind.ENUM
                && other instanceof Term.Literal literal
                && literal.value() instanceof String name
                && !column.type().constants().contains(name)) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(name) + " is no constant of " + column.name() + "'s enum. Its constants: "
                            + Phrases.list(column.type().constants()));
        }
        if (other.text().equalsIgnoreCase("NULL") && !names.isColumn(other.text())) {
            warnings.add(column.name() + " is never NULL, and a rule says nothing where it is absent. Write "
                    + column.presenceName());
        }
    }

    private Operand member(Term.Call call, ColumnRequest group) {
        ColumnRequest outer = enclosingGroup;
        enclosingGroup = group;
        Operand number = check(call.arguments().get(0)).needingNumber(call.function());
        enclosingGroup = outer;
        dependsOnRow |= enclosingTotals == 0;
        return names.cell(
                call.text(), call.function(), scope -> number.number(scope).intFor(call.function()));
    }

    private Operand function(Term.Call term) {
        int totals = TableFunctions.spansAllRows(term.function()) ? 1 : 0;
        readsOtherRows |= TableFunctions.readsOtherRows(term.function());
        enclosingTotals += totals;
        Call call = new Call(
                term.text(),
                term.function(),
                term.arguments().stream().map(this::check).toList(),
                warnings::add);
        enclosingTotals -= totals;
        return Stream.<Function<Call, @Nullable Operand>>of(
                        TableFunctions::resolve,
                        NumberFunctions::resolve,
                        ChoiceFunctions::resolve,
                        LibraryFunctions::resolve)
                .map(functions -> functions.apply(call))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> unknown(call.name()));
    }

    private Refusal unknown(String function) {
        String hint = names.isColumn(function)
                ? names.group(function).isPresent()
                        ? " The group takes one number."
                        : " Write the column without brackets."
                : Suggestions.didYouMean(function, names.methods());
        return new Refusal(
                Tag.RULE,
                "the rule calls " + Phrases.quote(function) + ", which is no function or group of columns." + hint);
    }
}
