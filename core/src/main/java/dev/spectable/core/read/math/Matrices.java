package dev.spectable.core.read.math;

import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Matrix;
import dev.spectable.core.model.equation.Equation.Sequence;
import dev.spectable.core.model.equation.Equation.Stack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Editors offer small matrices, so writers build a large one from several. The page shows one, and so does the tree.
 */
final class Matrices {

    private Matrices() {}

    static Equation of(List<List<Equation>> rows) {
        if (rows.stream().flatMap(List::stream).allMatch(EquationBuilder.EMPTY::equals)) {
            return EquationBuilder.EMPTY;
        }
        List<List<Equation>> blocks = rows.stream()
                .map(row -> row.stream().map(Matrices::joined).toList())
                .toList();
        return flattened(blocks).orElseGet(() -> new Matrix(blocks));
    }

    /** One matrix for several that stand side by side or one below the other, with nothing else among them. */
    static Equation joined(Equation inside) {
        List<Equation> parts = inside.parts().stream()
                .filter(part -> !part.equals(Items.SPACE))
                .toList();
        if (!(inside instanceof Sequence || inside instanceof Stack)
                || !parts.stream().allMatch(Matrix.class::isInstance)) {
            return inside;
        }
        List<List<Equation>> blocks = inside instanceof Sequence
                ? List.of(parts)
                : parts.stream().map(List::of).toList();
        return flattened(blocks).orElse(inside);
    }

    /** Empty unless the blocks of each row are equally high, and all rows equally wide. */
    private static Optional<Equation> flattened(List<List<Equation>> blocks) {
        List<List<Equation>> rows = new ArrayList<>();
        for (List<Equation> band : blocks) {
            List<List<List<Equation>>> parts =
                    band.stream().map(Matrices::rowsOf).toList();
            if (parts.stream().map(List::size).distinct().count() != 1) {
                return Optional.empty();
            }
            for (int i = 0; i < parts.get(0).size(); i++) {
                int line = i;
                rows.add(parts.stream().flatMap(part -> part.get(line).stream()).toList());
            }
        }
        return rows.stream().map(List::size).distinct().count() == 1
                ? Optional.of(new Matrix(List.copyOf(rows)))
                : Optional.empty();
    }

    private static List<List<Equation>> rowsOf(Equation block) {
        return block instanceof Matrix matrix ? matrix.rows() : List.of(List.of(block));
    }
}
