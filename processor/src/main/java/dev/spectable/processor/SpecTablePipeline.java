package dev.spectable.processor;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.bind.Binder;
import dev.spectable.core.check.TableChecks;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.scaffold.Scaffold;
import dev.spectable.processor.config.Owner;
import dev.spectable.processor.config.SpecTableRequest;
import dev.spectable.processor.emit.table.TableTypes;
import java.util.List;

/** Takes a {@code @SpecTable}'s grid through bind, check and emit. */
final class SpecTablePipeline {
    private SpecTablePipeline() {}

    /** The types to write, which are none when there are errors. */
    static List<TypeSpec> run(SpecTableRequest request, Grid grid, Problems problems) {
        Owner owner = request.owner();
        if (request.table().columns().isEmpty()) {
            problems.error(
                    Tag.COLUMN,
                    Site.INTERFACE,
                    owner.name() + " has no methods. For the columns of " + grid.title() + ", paste these:\n  "
                            + String.join(
                                    "\n  ",
                                    Scaffold.of(grid, request.table().layout()).lines(request.source())));
            return List.of();
        }
        Table table = Binder.bind(grid, request.table(), problems).orElse(null);
        if (table == null) {
            return List.of();
        }
        TableChecks.run(table, problems);
        return TableTypes.emit(request, table, problems);
    }
}
