package dev.spectable.core.check;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.TableRequest.RuleRequest;
import dev.spectable.core.model.table.RowKey;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.model.table.TableRow;
import dev.spectable.core.rule.Claim;
import dev.spectable.core.rule.Scope;
import dev.spectable.core.rule.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks one rule on every row, and on every column of the groups whose parameter it names. */
final class RuleCheck {
    /** They are all held in memory. */
    private static final int MAX_BINDINGS = 250_000;

    private final Table table;
    private final RuleRequest rule;
    private final Problems problems;
    private final Claim claim;
    private final Scope scope;
    private boolean applied;

    private RuleCheck(Table table, RuleRequest rule, Problems problems) {
        this.table = table;
        this.rule = rule;
        this.problems = problems;
        this.claim = new Claim(rule.expression(), table.request().columns());
        this.scope = new Scope(
                table.columns(),
                table.rows().size(),
                (row, column) -> table.rows().get(row).values(column));
    }

    static void run(Table table, RuleRequest rule, Problems problems) {
        try {
            new RuleCheck(table, rule, problems).run();
        } catch (Refusal refusal) {
            problems.error(rule.site(), refusal);
        }
    }

    private void run() {
        claim.warnings().forEach(warning -> problems.warning(Tag.RULE, rule.site(), warning));
        if (claim.columns().stream()
                .anyMatch(column -> table.column(column.name()).isEmpty())) {
            return;
        }
        if (claim.isAboutWholeTable()) {
            checkOnce();
        } else {
            checkEachRow();
        }
        if (!applied && table.isReadable()) {
            error(Phrases.quote(rule.expression()) + " applies to no row of " + table.title()
                    + ": each lacks a value that it uses. Fix the rule, or remove it");
        }
    }

    private void checkOnce() {
        if (!rule.except().isEmpty()) {
            error(
                    Phrases.quote(rule.expression())
                            + " is about all rows together, so none can be excepted. Leave a row out with IF inside total or count");
        }
        for (Map<String, Integer> binding : parameterBindings()) {
            failure(0, binding).ifPresent(reason -> error(table.title() + describe(binding) + ": " + reason));
        }
    }

    private void checkEachRow() {
        List<Map<String, Integer>> bindings = parameterBindings();
        Set<String> excepted = rule.except().stream().map(RowKey::comparable).collect(toSet());
        Map<String, TableRow> exceptedRows = new HashMap<>();
        Set<String> needed = new HashSet<>();
        for (int index = 0; index < table.rows().size(); index++) {
            TableRow row = table.rows().get(index);
            List<String> exceptions = excepted.isEmpty()
                    ? List.of()
                    : row.key().spellings().stream().filter(excepted::contains).toList();
            exceptions.forEach(key -> exceptedRows.put(key, row));
            for (Map<String, Integer> binding : bindings) {
                Optional<String> failure = failure(index, binding);
                if (failure.isPresent() && exceptions.isEmpty()) {
                    error(row.at(scope.firstPlaceRead().orElse(row.place())) + describe(binding) + ": "
                            + failure.get());
                } else if (failure.isPresent()) {
                    needed.addAll(exceptions);
                }
            }
        }
        if (table.isReadable()) {
            reportIdleExceptions(exceptedRows, needed);
        }
    }

    private Optional<String> failure(int row, Map<String, Integer> binding) {
        scope.moveTo(row, binding);
        Verdict verdict = claim.judge(scope);
        applied |= verdict.applies();
        return verdict.failure();
    }

    private void reportIdleExceptions(Map<String, TableRow> exceptedRows, Set<String> needed) {
        for (String key : rule.except()) {
            TableRow row = exceptedRows.get(RowKey.comparable(key));
            if (row == null) {
                error("except names " + Phrases.quote(key) + ", but " + table.title()
                        + " has no such row. Remove it, or give the key as printed");
            } else if (!needed.contains(RowKey.comparable(key))) {
                error(row.at(row.place()) + ": " + rule.expression() + " holds here, so except = " + Phrases.quote(key)
                        + " is not needed. Remove it");
            }
        }
    }

    /** Every combination of the numbers that the rule's group parameters range over. */
    private List<Map<String, Integer>> parameterBindings() {
        List<Map<String, Integer>> bindings = List.of(Map.of());
        for (Map.Entry<String, Set<ColumnRequest>> parameter :
                claim.parameters().entrySet()) {
            List<Integer> numbers = table.columns().stream()
                    .filter(column -> parameter.getValue().contains(column.request()))
                    .flatMap(column -> column.numbers().stream())
                    .distinct()
                    .sorted()
                    .toList();
            if ((long) bindings.size() * numbers.size() > MAX_BINDINGS) {
                throw Limit.RULE_COST.exceeded("the rule");
            }
            bindings = bindings.stream()
                    .flatMap(binding -> numbers.stream().map(number -> with(binding, parameter.getKey(), number)))
                    .toList();
        }
        return bindings;
    }

    private static Map<String, Integer> with(Map<String, Integer> binding, String parameter, int number) {
        Map<String, Integer> extended = new LinkedHashMap<>(binding);
        extended.put(parameter, number);
        return extended;
    }

    private static String describe(Map<String, Integer> binding) {
        return binding.entrySet().stream()
                .map(each -> ", " + each.getKey() + " = " + each.getValue())
                .collect(joining());
    }

    private void error(String message) {
        problems.error(Tag.RULE, rule.site(), message);
    }
}
