package dev.spectable.core.scaffold;

import dev.spectable.Superscript;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.request.ValueType;
import java.util.List;
import java.util.Optional;

/** The comment beside a field that is left as text: what else it may be, or what it needs first. */
final class OtherThanText {
    private static final String DOTS = "[…⋮⋯]|\\.\\.\\.";

    private OtherThanText() {}

    /** Empty where there is nothing to say. The form is that which the field would have as numbers. */
    static String of(Sample sample, Evidence evidence, Form number) {
        Optional<Cell> unreadable = sample.cells().stream()
                .filter(cell -> cell.text().indexOf(Cell.OBJECT) >= 0 || cell.has(Span.Kind.STRUCK))
                .findFirst();
        if (unreadable.isPresent()) {
            return "needs a @Correction: " + unreadable.get().place() + " holds "
                    + unreadable.get().whyUnreadable().orElse("what is no plain text");
        } else if (sample.cells().isEmpty()) {
            return "";
        } else if (sample.any(DOTS) && sample.any("-?\\d++|.*[<≤].*")) {
            List<String> dots = sample.texts().stream()
                    .filter(text -> text.matches(DOTS))
                    .distinct()
                    .toList();
            return "the table leaves rows out; or a number, with skip = " + Source.literals(dots);
        } else if (evidence.mayBeThousands()) {
            return "or int[], if these are lists; or int with radix = 10, if the commas part thousands";
        } else if (evidence.hasSlash() && sample.reads(number.kind(ValueType.Kind.DOUBLE))) {
            return "or double, if these are fractions";
        } else if (new RaisedText(sample).occurs()
                && sample.reads(number.kind(ValueType.Kind.DOUBLE).superscript(Superscript.NOTE))) {
            return "or a number, with superscript = Superscript.POWER or NOTE";
        }
        if (sample.all("\\p{XDigit}{2}|\\p{XDigit}{4,16}") && sample.any("\\d.*[A-F].*") && sample.any("[A-F].*")) {
            return "or int with radix = 16, if these are hexadecimal";
        }
        return sample.numberCount() * 2 > sample.cells().size()
                ? "or a number, once the cells that are none are corrected or their rows skipped"
                : "";
    }
}
