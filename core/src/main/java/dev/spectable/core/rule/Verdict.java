package dev.spectable.core.rule;

import java.util.Optional;

/**
 * What a claim says about a row.
 *
 * @param applies false when it needs a value that the row lacks
 * @param failure why it does not hold
 */
public record Verdict(boolean applies, Optional<String> failure) {
    static final Verdict HOLDS = new Verdict(true, Optional.empty());
    static final Verdict SILENT = new Verdict(false, Optional.empty());

    static Verdict broken(String reason) {
        return new Verdict(true, Optional.of(reason));
    }
}
