package dev.spectable.core.rule;

import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** A call of a function, with its arguments checked by themselves. */
record Call(String text, String name, List<Operand> arguments, Consumer<String> warnings) {
    static final int MANY = Integer.MAX_VALUE;

    /** Functions are named in any case. */
    String function() {
        return name.toUpperCase(Locale.ROOT);
    }

    Call taking(int least, int most) {
        if (arguments.size() < least || arguments.size() > most) {
            String wanted = most == MANY
                    ? "at least " + Phrases.count(least, "argument")
                    : (least == most ? "" : least + " or ") + Phrases.count(most, "argument");
            throw new Refusal(
                    Tag.RULE,
                    name + " takes " + wanted + ", but " + Phrases.quote(text) + " gives it " + arguments.size());
        }
        return this;
    }

    Operand argument(int index) {
        return arguments.get(index);
    }

    Operand only() {
        return taking(1, 1).argument(0);
    }

    Operand giving(Type type, Function<Scope, Object> code) {
        return new Operand(text, type, code);
    }
}
