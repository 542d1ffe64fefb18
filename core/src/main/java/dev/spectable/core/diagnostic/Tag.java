package dev.spectable.core.diagnostic;

import java.util.Locale;

/** The kinds of message. Each is explained under its tag in docs/errors.md. */
public enum Tag {
    DECLARATION,
    MISSING,
    FILE,
    ENCODING,
    CAPTION,
    COLUMN,
    SHAPE,
    CELL,
    BITS,
    KEY,
    UNIQUE,
    ROWS,
    SKIP,
    CORRECTION,
    RULE,
    NAME,
    FORMAT,
    STTD,
    LIMIT,
    SIZE,
    MORE;

    @Override
    public String toString() {
        return "[" + name().toLowerCase(Locale.ROOT) + "]";
    }
}
