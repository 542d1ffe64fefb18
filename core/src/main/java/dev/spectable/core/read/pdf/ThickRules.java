package dev.spectable.core.read.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Borders that are too heavy to pass for lines by their shape alone, as the bar below a row of headings may be. */
final class ThickRules {
    /** Word's heaviest border. */
    static final double THICKEST = 6.2;

    private record Level(long top, long bottom) {
        Level(Box box) {
            this(Math.round(box.top() * 4), Math.round(box.bottom() * 4));
        }
    }

    private ThickRules() {}

    static boolean mayBeOne(Box filled) {
        return filled.height() <= THICKEST && filled.width() > 4 * THICKEST;
    }

    /**
     * Each bar as a double rule, so that the lines between the columns meet it wherever they stop. The squares that
     * fill the gaps between the bars of two cells are taken out of {@code marks}.
     */
    static List<Ruling> of(List<Box> bars, List<Mark> marks) {
        Set<Level> levels = bars.stream().map(Level::new).collect(Collectors.toSet());
        List<Box> pieces = new ArrayList<>(bars);
        marks.removeIf(mark ->
                mark.box().width() <= THICKEST && levels.contains(new Level(mark.box())) && pieces.add(mark.box()));
        List<Ruling> rulings = new ArrayList<>();
        for (Box piece : pieces) {
            rulings.add(new Ruling(true, piece.top(), piece.left(), piece.right()));
            rulings.add(new Ruling(true, piece.bottom(), piece.left(), piece.right()));
        }
        return rulings;
    }
}
