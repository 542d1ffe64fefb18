package dev.spectable.core.read.math;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import java.util.function.Supplier;

/** Ends the reading of an equation. It never leaves this package: the equation becomes an unreadable span. */
final class NotUnderstood extends RuntimeException {
    /** Far past any real equation, and far short of the end of the stack. */
    static final int MAX_NESTING = 64;

    private static final long serialVersionUID = 1L;

    private final String reason;

    /** The reason follows "which holds". */
    NotUnderstood(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    static NotUnderstood with(String construct) {
        return new NotUnderstood("an equation with " + construct);
    }

    static NotUnderstood unknown(String kind, String name) {
        return with("the unknown " + kind + " " + Phrases.quote(name));
    }

    static void checkNesting(int depth) {
        if (depth > MAX_NESTING) {
            throw new NotUnderstood("an equation past the limit of " + MAX_NESTING + " levels of nesting");
        }
    }

    /** Typed brackets and repeated scripts nest, though the notation does not. */
    private static void checkNesting(Equation equation, int depth) {
        checkNesting(depth);
        equation.parts().forEach(part -> checkNesting(part, depth + 1));
    }

    static void checkLength(int parts) {
        if (parts > Limit.CELL_LENGTH.max()) {
            throw new NotUnderstood("an equation past the limit of " + Limit.CELL_LENGTH.max() + " characters");
        }
    }

    static Span orEquation(Supplier<Equation> parser) {
        try {
            Equation equation = parser.get();
            checkNesting(equation, 0);
            Span span = Span.of(equation);
            checkLength(span.text().length());
            return span;
        } catch (NotUnderstood e) {
            return Span.unreadable(e.reason);
        }
    }
}
