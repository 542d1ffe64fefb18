package dev.spectable.core.bind;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.layout.Role;
import dev.spectable.core.model.table.Value;
import dev.spectable.core.rule.Condition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Keeps the rows that meet {@code where}, and numbers those of a table without a key. */
final class RowFilter {
    private final Binding binding;
    private final RowValues values;
    private final LeftOut leftOut;
    private final boolean numbered;

    RowFilter(Binding binding, RowValues values, LeftOut leftOut) {
        this.binding = binding;
        this.values = values;
        this.leftOut = leftOut;
        this.numbered = binding.keys().isEmpty();
    }

    List<Draft> keep(List<Draft> drafts) {
        List<Draft> kept = new ArrayList<>();
        Set<String> misfits = new LinkedHashSet<>();
        for (Draft draft : drafts) {
            boolean reserved = draft.firstLine().role() == Role.RESERVED;
            if (reserved && !isReadable(draft)) {
                leftOut.passOver(draft.firstLine());
                continue;
            }
            // In a misshapen row, the condition might look at the wrong cell.
            if (draft.misfits().isEmpty() && !meetsCondition(draft)) {
                leftOut.failedWhere();
                continue;
            }
            if (reserved) {
                leftOut.restore(draft.firstLine());
            }
            if (numbered) {
                draft.number(kept.size());
            }
            misfits.addAll(draft.misfits());
            kept.add(draft);
        }
        misfits.forEach(
                misfit -> binding.problems().error(Tag.SHAPE, binding.request().site(), misfit));
        if (kept.isEmpty()) {
            String cause = binding.where() == null || drafts.isEmpty()
                    ? "below its header at " + binding.layout().header().place()
                    : "that meet where = " + Phrases.quote(binding.request().where());
            throw new Refusal(Tag.ROWS, binding.title() + " has no rows " + cause);
        }
        return kept;
    }

    private boolean isReadable(Draft draft) {
        return binding.columns().stream()
                .flatMap(column -> values.read(draft, column, !numbered).stream())
                .allMatch(value -> value instanceof Value.Present || value instanceof Value.Absent);
    }

    /** A row without a key has no number yet, so no correction can name it. */
    private boolean meetsCondition(Draft draft) {
        Condition where = binding.where();
        return where == null
                || where.keeps(draft.place(), binding.columns(), column -> values.read(draft, column, !numbered));
    }
}
