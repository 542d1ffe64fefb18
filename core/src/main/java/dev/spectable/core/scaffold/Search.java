package dev.spectable.core.scaffold;

import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.LayoutOptions;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds declarations in the order of their merit, until one holds. */
final class Search {
    private static final int MAX_ROUNDS = 12;

    private final Grid grid;
    private final LayoutOptions options;
    private final Layout layout;
    private @Nullable Attempt leastBad;
    private @Nullable Attempt namelessRows;

    Search(Grid grid, Arrangement arrangement) {
        this.grid = grid;
        this.options = arrangement.options();
        this.layout = arrangement.layout();
    }

    Attempt best() {
        Sheet sheet = new Sheet(layout);
        List<Proposal> fields = Fields.propose(sheet);
        LayoutOptions stated = new LayoutOptions(
                layout.header().headerRows(), options.transposed(), options.firstColumn(), options.lastColumn());
        Iterator<List<Proposal>> choices = Stream.concat(
                        Stream.concat(Fields.linesOfKeys(sheet).stream(), Keys.choices(sheet, fields)),
                        Stream.of(fields))
                .iterator();
        while (choices.hasNext()) {
            List<Proposal> choice = choices.next();
            Optional<Attempt> found = settle(
                            sheet,
                            choice,
                            layout.header().rows() == 0 || doubtsHeader(layout) ? stated : options,
                            false)
                    .or(() -> settle(sheet, choice, stated, false))
                    .or(() -> settle(sheet, choice, stated, true));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return Objects.requireNonNull(namelessRows == null ? leastBad : namelessRows);
    }

    /** A field that reads alone but not beside the others, as when they show another decimal mark, becomes text. */
    private Optional<Attempt> settle(Sheet sheet, List<Proposal> choice, LayoutOptions with, boolean byPosition) {
        Attempt attempt = new Attempt(sheet, choice, with, byPosition, grid);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Attempt last = attempt;
            List<Proposal> mended = last.proposals.stream()
                    .flatMap(each -> mend(sheet, last, each))
                    .toList();
            attempt = mended.equals(last.proposals) ? last : new Attempt(sheet, mended, with, byPosition, grid);
        }
        if (leastBad == null || attempt.problems.errorCount() < leastBad.problems.errorCount()) {
            leastBad = attempt;
        }
        if (namelessRows == null && attempt.isAsGoodAsItGets()) {
            namelessRows = attempt;
        }
        return Optional.of(attempt).filter(Attempt::isAsGoodAsItGets).filter(Attempt::namesRows);
    }

    static boolean doubtsHeader(Layout layout) {
        return layout.doubts().stream().anyMatch(doubt -> doubt.message().contains("headerRows"));
    }

    private static Stream<Proposal> mend(Sheet sheet, Attempt attempt, Proposal proposal) {
        if (proposal.key()) {
            return Stream.of(proposal);
        } else if (!proposal.isText() && attempt.refuses(proposal, Tag.CELL, Tag.BITS, Tag.LIMIT)) {
            return asText(sheet, proposal.field());
        }
        // Of a table in several parts, one may lack a key that the others have.
        boolean lacksRows = attempt.refuses(proposal, Tag.SHAPE)
                && attempt.proposals.stream().anyMatch(Proposal::key);
        return Stream.of(lacksRows ? proposal.allowingBlanks() : proposal);
    }

    private static Stream<Proposal> asText(Sheet sheet, Field field) {
        Stream<Field> parts =
                field.shape() == Field.Shape.JOINED ? field.columns().stream().map(Field::single) : Stream.of(field);
        return parts.map(part -> new Typing(new Sample(sheet, part)).text());
    }
}
