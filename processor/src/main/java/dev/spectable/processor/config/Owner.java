package dev.spectable.processor.config;

import java.util.List;

/**
 * The annotated interface, which gives the output its package, the start of its names and its visibility.
 *
 * @param simpleNames the names of the enclosing types, then the interface's own
 */
public record Owner(String packageName, List<String> simpleNames, boolean isPublic) {
    public String name() {
        return simpleNames.get(simpleNames.size() - 1);
    }
}
