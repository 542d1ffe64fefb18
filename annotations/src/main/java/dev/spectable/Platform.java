package dev.spectable;

/** What the generated STTD encoders may use. Their names, results and errors are the same on both. */
public enum Platform {
    /** Only {@code java.lang} of Java 8, so that the code runs on Android API 21 and small runtimes too. */
    PORTABLE,
    /** Also Java 9's {@code VarHandle}, with which the encoders of byte arrays take eight bits at a step. */
    JVM
}
