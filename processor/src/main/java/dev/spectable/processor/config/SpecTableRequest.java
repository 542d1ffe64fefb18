package dev.spectable.processor.config;

import dev.spectable.Lookup;
import dev.spectable.core.model.request.TableRequest;
import dev.spectable.core.model.request.TableSource;
import java.util.Set;

/**
 * What one {@code @SpecTable} interface asks for.
 *
 * @param otherMethods the interface's default methods, inherited ones too, which the enum must not hide: as
 *     {@code boolean hasRate()} or, for any other result, {@code other of(int,java.lang.String)}
 */
public record SpecTableRequest(
        Owner owner,
        TableSource source,
        TableRequest table,
        Lookup lookup,
        boolean constants,
        boolean rowEnum,
        Set<String> otherMethods) {}
