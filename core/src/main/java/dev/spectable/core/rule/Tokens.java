package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of an expression, taken one at a time. */
final class Tokens {
    enum Kind {
        NUMBER,
        TEXT,
        NAME,
        SIGN,
        END
    }

    private static final Pattern TOKEN = Pattern.compile(
            "(?<NUMBER>0[xX]\\p{XDigit}++|0[bB][01]++|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)"
                    + "|(?<TEXT>'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\")"
                    + "|(?<NAME>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)"
                    + "|(?<SIGN>[<>=!~]=|<>|&&|\\|\\||[-+*/%^<>=!(),\\[\\]≤≥≠−×])|(?<END>\\z)",
            Pattern.DOTALL);
    private static final Map<String, String> USUAL_SIGNS =
            Map.of("=", "==", "<>", "!=", "≠", "!=", "≤", "<=", "≥", ">=", "−", "-", "×", "*");

    private final String expression;
    private final Matcher matcher;
    private Kind kind = Kind.END;
    private String token = "";
    private int start;
    private int endOfTaken;

    Tokens(String expression) {
        this.expression = expression;
        this.matcher = TOKEN.matcher(expression);
        take();
    }

    Kind kind() {
        return kind;
    }

    int start() {
        return start;
    }

    /** Everything that has been taken from this position on. */
    String since(int position) {
        return expression.substring(position, endOfTaken);
    }

    boolean isAt(Set<String> signs) {
        return kind == Kind.SIGN && signs.contains(USUAL_SIGNS.getOrDefault(token, token));
    }

    boolean skip(String sign) {
        boolean found = isAt(Set.of(sign));
        if (found) {
            take();
        }
        return found;
    }

    void expect(String sign) {
        if (!skip(sign)) {
            throw unexpected(Phrases.quote(sign));
        }
    }

    /** Gives the token at hand, a sign in its usual spelling, and moves to the next. */
    String take() {
        String taken = USUAL_SIGNS.getOrDefault(token, token);
        endOfTaken = start + token.length();
        start = expression.length()
                - expression.substring(endOfTaken).stripLeading().length();
        if (!matcher.region(start, expression.length()).lookingAt()) {
            char sign = expression.charAt(start);
            throw malformed(
                    sign == '\'' || sign == '"'
                            ? "the quotes are not closed"
                            : Phrases.quote(String.valueOf(sign)) + " is no operator");
        }
        token = matcher.group();
        kind = Stream.of(Kind.values())
                .filter(each -> matcher.start(each.name()) >= 0)
                .findFirst()
                .orElseThrow();
        return taken;
    }

    Refusal unexpected(String wanted) {
        return malformed(
                wanted + " is needed, but " + (kind == Kind.END ? "it ends" : "there is " + Phrases.quote(token)));
    }

    Refusal malformed(String cause) {
        return new Refusal(
                Tag.RULE, Phrases.quote(expression) + " cannot be parsed at position " + (start + 1) + ": " + cause);
    }
}
