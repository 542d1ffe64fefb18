package dev.spectable.core.read.office;

import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of each value, since a document has few formats and repeats them in every cell. */
final class Shared<T> {
    private static final int MAX_REMEMBERED = 10_000;

    private final Map<T, T> known = new HashMap<>();

    T of(T value) {
        if (known.size() > MAX_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(value, same -> same);
    }
}
