package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A type-checked expression that is true or false. It remembers its totals, so it serves one table. */
public final class Claim {
    private final String text;
    private final Names names;
    private final TypeChecker checker;
    private final List<Link> links;
    private final Operand whole;

    /** Refuses an expression that is malformed or ill-typed. */
    public Claim(String text, List<ColumnRequest> columns) {
        this.text = text;
        names = new Names(columns);
        checker = new TypeChecker(names);
        Term term = TermParser.parse(text);
        links = term instanceof Term.Comparison comparison ? checker.links(comparison) : List.of();
        whole = links.isEmpty() ? checker.check(term) : Chains.operand(text, links);
        if (!whole.type().equals(Type.BOOLEAN)) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(text) + " gives " + whole.type() + ", not true or false. Compare it with something");
        }
    }

    public Set<ColumnRequest> columns() {
        return names.usedColumns();
    }

    /** The groups' parameters that it names, each with the groups over whose numbers it ranges. */
    public Map<String, Set<ColumnRequest>> parameters() {
        return names.usedParameters();
    }

    /** What is allowed but probably not meant. */
    public List<String> warnings() {
        return checker.warnings();
    }

    /** Whether it is one statement about all rows together, such as {@code total(share) == 100}. */
    public boolean isAboutWholeTable() {
        return checker.readsOtherRows() && !checker.dependsOnRow();
    }

    boolean readsOtherRows() {
        return checker.readsOtherRows();
    }

    boolean holds(Scope scope) {
        return whole.isTrue(scope);
    }

    public Verdict judge(Scope scope) {
        try {
            return holds(scope) ? Verdict.HOLDS : Verdict.broken(explain(scope));
        } catch (NotApplicable lacksValue) {
            return Verdict.SILENT;
        } catch (ArithmeticException undefined) {
            return Verdict.broken(text + " cannot be evaluated: " + undefined.getMessage() + scope.valuesRead());
        }
    }

    private String explain(Scope scope) {
        return Link.firstBroken(links, scope)
                .map(link -> link.explain(scope))
                .orElseGet(() -> text + " does not hold" + scope.valuesRead());
    }
}
