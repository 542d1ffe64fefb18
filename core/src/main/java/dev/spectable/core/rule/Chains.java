package dev.spectable.core.rule;

import static java.util.stream.Collectors.joining;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Decides what comparisons in a row mean. */
final class Chains {
    private Chains() {}

    /** The links that must all hold. There is one more operand than there are operators. */
    static List<Link> links(List<Operand> operands, List<String> operators, Consumer<String> warnings) {
        int[] equalities = IntStream.range(0, operators.size())
                .filter(i -> !Link.orders(operators.get(i)))
                .toArray();
        if (operators.size() > 1 && equalities.length > 0) {
            int last = equalities[equalities.length - 1];
            // a < b == flag
            boolean mixesTypes = operands.stream()
                    .anyMatch(operand -> !operand.type().isLike(operands.get(0).type()));
            // a < b == c < d
            boolean equatesTwoOrderings = equalities.length == 1 && last == 1 && operators.size() == 3;
            // hasA != hasB != hasC
            boolean isParity = operands.get(0).type().equals(Type.BOOLEAN) && operators.contains("!=");
            if (mixesTypes || equatesTwoOrderings || isParity) {
                Operand left = joined(operands.subList(0, last + 1), operators.subList(0, last), warnings);
                Operand right = joined(
                        operands.subList(last + 1, operands.size()),
                        operators.subList(last + 1, operators.size()),
                        warnings);
                if (equatesTwoOrderings && !mixesTypes) {
                    warnings.accept("(" + left.text() + ") " + operators.get(last) + " (" + right.text()
                            + ") is how it is read. Add those brackets, or write a chain with &&");
                }
                return List.of(Link.checked(left, operators.get(last), right));
            }
            if (Collections.frequency(operators, "!=") > 1) {
                throw new Refusal(
                        Tag.RULE,
                        "a chain of != does not say whether its ends must differ. Write each pair, joined by &&");
            }
        }
        return IntStream.range(0, operators.size())
                .mapToObj(i -> Link.checked(operands.get(i), operators.get(i), operands.get(i + 1)))
                .toList();
    }

    private static Operand joined(List<Operand> operands, List<String> operators, Consumer<String> warnings) {
        if (operators.isEmpty()) {
            return operands.get(0);
        }
        String text = operands.get(0).text()
                + IntStream.range(0, operators.size())
                        .mapToObj(i -> " " + operators.get(i) + " "
                                + operands.get(i + 1).text())
                        .collect(joining());
        return operand(text, links(operands, operators, warnings));
    }

    static Operand operand(String text, List<Link> chain) {
        return new Operand(
                text, Type.BOOLEAN, scope -> Link.firstBroken(chain, scope).isEmpty());
    }
}
