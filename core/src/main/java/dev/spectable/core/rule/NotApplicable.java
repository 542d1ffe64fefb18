package dev.spectable.core.rule;

/** The expression needs a value that this row does not have, so it says nothing about the row. */
final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether the value is there but cannot be read, which is reported at its cell. */
    final boolean unreadable;

    NotApplicable(boolean unreadable) {
        super(null, null, false, false);
        this.unreadable = unreadable;
    }
}
