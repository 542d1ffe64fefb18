package dev.spectable.core.check;

import static java.util.stream.Collectors.joining;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.parser.ASTNode;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.TableRequest.RuleRequest;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks one rule on every row, and on every column of the groups whose parameter it names. */
final class RuleCheck {
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private final Table table;
    private final RuleRequest rule;
    private final Problems problems;
    private final RuleEvaluator evaluator;
    private final RuleSyntax syntax;
    private boolean applied;

    private RuleCheck(Table table, RuleRequest rule, Problems problems) {
        this.table = table;
        this.rule = rule;
        this.problems = problems;
        this.evaluator = new RuleEvaluator(rule.expression(), table);
        this.syntax = new RuleSyntax(evaluator, table.request().columns());
    }

    static void run(Table table, RuleRequest rule, Problems problems) {
        try {
            Limit.RULE_LENGTH.check(rule.expression().length(), "the rule");
            RuleCheck check = new RuleCheck(table, rule, problems);
            if (check.syntax.usedColumns().stream()
                    .allMatch(column -> table.column(column.name()).isPresent())) {
                check.run();
            }
        } catch (Refusal refusal) {
            problems.error(rule.site(), refusal);
        }
    }

    private void run() {
        List<Map<String, Integer>> bindings = parameterBindings();
        Set<String> excepted = rule.except().stream().map(RowKey::comparable).collect(Collectors.toSet());
        Map<String, TableRow> exceptedRows = new HashMap<>();
        Set<String> needed = new HashSet<>();
        for (int index = 0; index < table.rows().size(); index++) {
            TableRow row = table.rows().get(index);
            List<String> exceptions = excepted.isEmpty()
                    ? List.of()
                    : row.key().spellings().stream().filter(excepted::contains).toList();
            exceptions.forEach(key -> exceptedRows.put(key, row));
            for (Map<String, Integer> binding : bindings) {
                evaluator.moveTo(index, binding);
                Optional<String> failure = failure(row);
                if (failure.isPresent() && exceptions.isEmpty()) {
                    problems.error(
                            Tag.RULE,
                            rule.site(),
                            row.at(blamed(row))
                                    + binding.entrySet().stream()
                                            .map(each -> ", " + each.getKey() + " = " + each.getValue())
                                            .collect(joining())
                                    + ": " + failure.get());
                } else if (failure.isPresent()) {
                    needed.addAll(exceptions);
                }
            }
        }
        if (table.isReadable()) {
            reportIdle(exceptedRows, needed);
        }
    }

    private void reportIdle(Map<String, TableRow> exceptedRows, Set<String> needed) {
        if (!applied) {
            problems.error(
                    Tag.RULE,
                    rule.site(),
                    Phrases.quote(rule.expression()) + " applies to no row of " + table.title()
                            + ": each lacks a value that it uses. Fix the rule, or remove it");
        }
        for (String key : rule.except()) {
            TableRow row = exceptedRows.get(RowKey.comparable(key));
            if (row == null) {
                problems.error(
                        Tag.RULE,
                        rule.site(),
                        "except names " + Phrases.quote(key) + ", but " + table.title()
                                + " has no such row. Remove it, or give the key as printed");
            } else if (!needed.contains(RowKey.comparable(key))) {
                problems.error(
                        Tag.RULE,
                        rule.site(),
                        row.at(row.place()) + ": " + rule.expression() + " holds here, so except = "
                                + Phrases.quote(key) + " is not needed. Remove it");
            }
        }
    }

    /** Every combination of the numbers that the rule's group parameters range over. */
    private List<Map<String, Integer>> parameterBindings() {
        List<Map<String, Integer>> bindings = List.of(Map.of());
        for (String parameter : syntax.usedParameters()) {
            List<Integer> numbers = table.columns().stream()
                    .filter(column -> column.request().parameter().equals(parameter))
                    .flatMap(column -> column.numbers().stream())
                    .distinct()
                    .sorted()
                    .toList();
            if ((long) bindings.size() * numbers.size() > Limit.TABLE_CELLS.max()) {
                throw Limit.RULE_COST.exceeded("the rule");
            }
            bindings = bindings.stream()
                    .flatMap(binding -> numbers.stream().map(number -> with(binding, parameter, number)))
                    .toList();
        }
        return bindings;
    }

    private static Map<String, Integer> with(Map<String, Integer> binding, String parameter, int number) {
        Map<String, Integer> extended = new LinkedHashMap<>(binding);
        extended.put(parameter, number);
        return extended;
    }

    private Optional<String> failure(TableRow row) {
        try {
            EvaluationValue result = evaluator.evaluateSubtree(syntax.root());
            if (!result.isBooleanValue()) {
                throw new Refusal(
                        Tag.RULE,
                        Phrases.quote(rule.expression()) + " gives "
                                + Phrases.show(String.valueOf(result.getStringValue())) + " for row " + row.key()
                                + ", not true or false. Compare it with something");
            }
            applied = true;
            return result.getBooleanValue() ? Optional.empty() : Optional.of(explain());
        } catch (RuleEvaluator.NotApplicable lacksValue) {
            return Optional.empty();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (EvaluationException | RuntimeException | StackOverflowError e) {
            // EvalEx's functions throw whatever their arguments provoke, and a regular expression can overflow the
            // stack.
            applied = true;
            String cause = e.getMessage() == null ? "an argument is out of range" : Phrases.show(e.getMessage());
            return Optional.of(rule.expression() + " cannot be evaluated: " + cause + usedValues());
        }
    }

    private String explain() throws EvaluationException {
        List<String> sides = syntax.sides();
        if (sides.isEmpty()) {
            return rule.expression() + " does not hold" + usedValues();
        }
        ASTNode root = syntax.root();
        String operator = root.getToken().getValue();
        EvaluationValue left = evaluator.evaluateSubtree(root.getParameters().get(0));
        EvaluationValue right = evaluator.evaluateSubtree(root.getParameters().get(1));
        boolean about = operator.equals(RuleLanguage.ABOUT);
        String expected = about
                ? right.getNumberValue()
                        .setScale(Math.max(0, left.getNumberValue().scale()), RoundingMode.HALF_UP)
                        .toPlainString()
                : show(right);
        String found = sides.get(0) + " is " + (about ? left.getNumberValue().toPlainString() : show(left));
        boolean literal = sides.get(1).equals(expected);
        if (about || operator.equals("==") || operator.equals("=")) {
            return found + (literal ? ", but must be " + expected : ", but " + sides.get(1) + " is " + expected);
        }
        return found + ", but must be " + operator + " " + sides.get(1) + (literal ? "" : ", which is " + expected);
    }

    private String usedValues() {
        List<String> values = evaluator.used().entrySet().stream()
                .map(each ->
                        each.getKey() + " is " + Phrases.show(each.getValue().printed()))
                .toList();
        return values.isEmpty() ? "" : ", where " + Phrases.list(values);
    }

    /** The first of the row's own cells that the rule read, which in a table printed in blocks may be pages away. */
    private Place blamed(TableRow row) {
        return evaluator.used().entrySet().stream()
                .filter(each -> !each.getKey().startsWith(RuleLanguage.PREV + "("))
                .map(each -> each.getValue().place())
                .findFirst()
                .orElse(row.place());
    }

    private static String show(EvaluationValue value) {
        if (!value.isNumberValue()) {
            return value.isStringValue()
                    ? Phrases.quote(value.getStringValue())
                    : String.valueOf(value.getStringValue());
        }
        BigDecimal number = value.getNumberValue().stripTrailingZeros();
        return (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number).toPlainString();
    }
}
