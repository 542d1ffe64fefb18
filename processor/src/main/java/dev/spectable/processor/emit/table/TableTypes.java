package dev.spectable.processor.emit.table;

import com.palantir.javapoet.TypeSpec;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.table.Table;
import dev.spectable.core.naming.ConstantNames;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.config.SpecTableRequest;
import java.util.ArrayList;
import java.util.List;

/** The way into the emit stage for a {@code @SpecTable}. */
public final class TableTypes {
    private TableTypes() {}

    /** The types to write, which are none when this stage or an earlier one has found errors. */
    public static List<TypeSpec> emit(SpecTableRequest request, Table table, Problems problems) {
        String owner = request.owner().name();
        boolean hasEnum = request.rowEnum() && RowEnumEmitter.fits(table);
        List<String> names = hasEnum || request.constants() ? ConstantNames.of(table, owner, problems) : List.of();
        Obstacles obstacles = new Obstacles(request, table, problems);
        obstacles.reportNames(hasEnum);
        if (problems.hasErrors()) {
            return List.of();
        }
        TableData data = new TableData(table);
        obstacles.reportValues(data);
        if (problems.hasErrors()) {
            return List.of();
        }
        TableClass lookups = new TableClass(request, data, request.constants() ? names : List.of());
        List<TypeSpec> types = new ArrayList<>();
        if (request.constants()) {
            types.addAll(KeyConstants.add(lookups.type, data.keys().get(0).values(), names));
        }
        if (hasEnum) {
            types.add(new RowEnumEmitter(request, lookups, names).emit());
        } else if (request.rowEnum()) {
            problems.note(
                    Tag.SIZE,
                    request.table().site(),
                    table.title() + " has " + table.rows().size() + " rows, too many for an enum. " + owner
                            + MemberNames.TABLE_SUFFIX + " is generated, and " + owner + MemberNames.ROW_SUFFIX
                            + " is not");
        }
        types.add(lookups.emit());
        return types;
    }
}
