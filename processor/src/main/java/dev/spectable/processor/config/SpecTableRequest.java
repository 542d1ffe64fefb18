package dev.spectable.processor.config;

import dev.spectable.Lookup;

/** What one {@code @SpecTable} interface asks for. */
public record SpecTableRequest(Owner owner, TableSource source, TableRequest table, Lookup lookup) {}
