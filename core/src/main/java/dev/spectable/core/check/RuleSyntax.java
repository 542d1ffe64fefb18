package dev.spectable.core.check;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Suggestions;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ValueType.Kind;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule's parsed form, with the mistakes refused that can be seen without a row. */
final class RuleSyntax {
    private static final Set<String> COMPARISONS =
            Set.of(RuleLanguage.ABOUT, "==", "=", "!=", "<>", "<", "<=", ">", ">=");
    private static final Set<String> CONSTANTS = Set.of("TRUE", "FALSE", "PI", "E", "NULL");

    private final String text;
    private final ASTNode root;
    private final Map<String, ColumnRequest> columns = new LinkedHashMap<>();
    private final Set<String> knownParameters = new LinkedHashSet<>();
    private final Set<ColumnRequest> usedColumns = new LinkedHashSet<>();
    private final Set<String> usedParameters = new LinkedHashSet<>();

    RuleSyntax(RuleEvaluator rule, List<ColumnRequest> declared) {
        text = rule.getExpressionString();
        for (ColumnRequest column : declared) {
            columns.put(column.name(), column);
            if (column.canBeAbsent()) {
                columns.put(column.presenceName(), column);
            }
            if (column.isGroup()) {
                knownParameters.add(column.parameter());
            }
        }
        try {
            root = rule.getAbstractSyntaxTree();
        } catch (ParseException e) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(text) + " cannot be parsed at position " + e.getStartPosition() + ": "
                            + e.getMessage() + "."
                            + (e.getMessage() != null && e.getMessage().startsWith("Undefined function")
                                    ? Suggestions.didYouMean(e.getTokenString(), columns.keySet())
                                    : ""));
        } catch (RuntimeException e) {
            // EvalEx lets some malformed expressions through to an empty stack.
            throw new Refusal(
                    Tag.RULE, Phrases.quote(text) + " cannot be parsed. Check its brackets, commas and operators");
        }
        visit(root, 0);
    }

    ASTNode root() {
        return root;
    }

    Set<ColumnRequest> usedColumns() {
        return usedColumns;
    }

    Set<String> usedParameters() {
        return usedParameters;
    }

    /** The texts on either side, when the whole rule is one comparison. */
    List<String> sides() {
        int start = root.getToken().getStartPosition() - 1;
        if (!isComparison(root)
                || text.chars()
                                .limit(start)
                                .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                                .sum()
                        != 0) {
            return List.of();
        }
        return List.of(
                text.substring(0, start).strip(),
                text.substring(start + root.getToken().getValue().length()).strip());
    }

    private void visit(ASTNode node, int depth) {
        Limit.NESTING.check(depth, "the rule");
        String name = node.getToken().getValue();
        ColumnRequest column = columns.get(name);
        if (node.getToken().getType() == Token.TokenType.VARIABLE_OR_CONSTANT) {
            variable(name, column);
        } else if (node.getToken().getType() == Token.TokenType.FUNCTION) {
            if (column != null && column.isGroup()) {
                usedColumns.add(column);
            } else if (RuleLanguage.isBarred(name)) {
                throw new Refusal(
                        Tag.RULE,
                        name + " cannot be used in a rule, which must give the same quick answer in every build");
            }
        } else if (isComparison(node)) {
            comparison(name, node.getParameters().get(0), node.getParameters().get(1));
        }
        node.getParameters().forEach(child -> visit(child, depth + 1));
    }

    private void variable(String name, @Nullable ColumnRequest column) {
        if (column != null && column.isGroup()) {
            throw new Refusal(
                    Tag.RULE, name + " is a group of columns. Write " + name + "(" + column.parameter() + ")");
        } else if (column != null) {
            usedColumns.add(column);
        } else if (knownParameters.contains(name)) {
            usedParameters.add(name);
        } else if (!CONSTANTS.contains(name.toUpperCase(Locale.ROOT))) {
            List<String> names = Stream.concat(columns.keySet().stream(), knownParameters.stream())
                    .toList();
            throw new Refusal(
                    Tag.RULE,
                    "the rule names " + Phrases.quote(name) + ", which is no method."
                            + Suggestions.didYouMean(name, names) + " It can use: " + Phrases.list(names));
        }
    }

    /** EvalEx calls values of different types unequal, so such a comparison would hold or fail whatever the table says. */
    private void comparison(String operator, ASTNode left, ASTNode right) {
        if (operator.equals(RuleLanguage.ABOUT) && columnOf(left) == null) {
            throw new Refusal(
                    Tag.RULE,
                    "~= takes its tolerance from a cell's printed digits, so its left side must be a column. Move the arithmetic to the right");
        }
        String leftKind = kind(left);
        String rightKind = kind(right);
        if (!leftKind.isEmpty() && !rightKind.isEmpty() && !leftKind.equals(rightKind)) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(text) + " compares " + leftKind + " with " + rightKind
                            + ". Write text in quotes, and numbers without");
        }
        ColumnRequest column = columnOf(left);
        String literal = right.getToken().getValue();
        if (column != null
                && column.type().kind() == Kind.ENUM
                && right.getToken().getType() == Token.TokenType.STRING_LITERAL
                && !column.type().constants().contains(literal)) {
            throw new Refusal(
                    Tag.RULE,
                    Phrases.quote(literal) + " is no constant of " + column.name() + "'s enum. Its constants: "
                            + Phrases.list(column.type().constants()));
        }
    }

    private String kind(ASTNode node) {
        ColumnRequest column = columnOf(node);
        if (column != null) {
            return column.type().isNumber() ? "a number" : column.type().kind() == Kind.BOOLEAN ? "a boolean" : "text";
        }
        Token.TokenType type = node.getToken().getType();
        return type == Token.TokenType.NUMBER_LITERAL
                ? "a number"
                : type == Token.TokenType.STRING_LITERAL ? "text" : "";
    }

    private @Nullable ColumnRequest columnOf(ASTNode node) {
        String name = node.getToken().getValue();
        if (node.getToken().getType() == Token.TokenType.FUNCTION && name.equalsIgnoreCase(RuleLanguage.PREV)) {
            return columnOf(node.getParameters().get(0));
        }
        ColumnRequest column = node.getToken().getType() == Token.TokenType.STRING_LITERAL ? null : columns.get(name);
        return column != null && column.name().equals(name) ? column : null;
    }

    private static boolean isComparison(ASTNode node) {
        return node.getToken().getType() == Token.TokenType.INFIX_OPERATOR
                && COMPARISONS.contains(node.getToken().getValue());
    }
}
