package dev.spectable.processor.config;

import dev.spectable.Lookup;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableSource;

/** What one {@code @SpecTable} interface asks for. */
public record SpecTableRequest(Owner owner, TableSource source, TableRequest table, Lookup lookup) {}
