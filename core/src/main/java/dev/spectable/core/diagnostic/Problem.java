package dev.spectable.core.diagnostic;

/** One message for the user. */
public record Problem(Tag tag, Site site, String message) {
    @Override
    public String toString() {
        return tag + " " + message;
    }
}
