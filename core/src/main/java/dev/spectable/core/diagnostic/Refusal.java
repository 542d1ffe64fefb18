package dev.spectable.core.diagnostic;

/** A mistake in the user's input that ends the step at hand. It becomes a message, and so carries no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Tag tag;
    private final String reason;

    public Refusal(Tag tag, String reason) {
        super(tag + " " + reason, null, false, false);
        this.tag = tag;
        this.reason = reason;
    }

    public Tag tag() {
        return tag;
    }

    public String reason() {
        return reason;
    }
}
