package dev.spectable.core.read.typeset;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.document.Span.Kind;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.Equation.Scripts;
import dev.spectable.core.model.equation.Equation.Symbols;
import dev.spectable.core.model.equation.Equation.Words;
import dev.spectable.core.model.equation.LinearText;
import org.jspecify.annotations.Nullable;

/**
 * Writers go into math mode for a single sign or script, as in {@code $-$1} and {@code 25$^4$}. That is no equation.
 */
final class InlineMath {
    private InlineMath() {}

    static Span inText(Span span) {
        Equation equation = span.equation();
        if (isText(equation)) {
            return Span.of(Kind.TEXT, span.text());
        } else if (equation instanceof Scripts scripts
                && scripts.base().equals(new Symbols(""))
                && scripts.parts().size() == 2
                && isText(scripts.parts().get(1))) {
            return Span.of(
                    scripts.lower() == null ? Kind.RAISED : Kind.LOWERED,
                    LinearText.of(scripts.parts().get(1)));
        }
        return span;
    }

    private static boolean isText(@Nullable Equation equation) {
        return equation instanceof Symbols || equation instanceof Words;
    }
}
