package dev.spectable.core.model.request;

import java.util.List;

/** A column's Java type. The names and constants are those of a user's enum, and empty for other kinds. A list has one dimension and a matrix two; the kind is then that of an element. */
public record ValueType(
        Kind kind, String packageName, List<String> simpleNames, List<String> constants, int dimensions) {
    public ValueType(Kind kind, String packageName, List<String> simpleNames, List<String> constants) {
        this(kind, packageName, simpleNames, constants, 0);
    }

    /** The types that a column can have. */
    public enum Kind {
        INT,
        LONG,
        DOUBLE,
        BOOLEAN,
        CHAR,
        STRING,
        ENUM
    }

    public static final ValueType INT = of(Kind.INT);
    public static final ValueType STRING = of(Kind.STRING);

    public static ValueType of(Kind kind) {
        return new ValueType(kind, "", List.of(), List.of());
    }

    /** Whether the value, or each element of it, is a number. */
    public boolean isNumber() {
        return isWhole() || kind == Kind.DOUBLE;
    }

    /** The size of a whole number's type. */
    public int bits() {
        return kind == Kind.INT ? Integer.SIZE : Long.SIZE;
    }

    public boolean isWhole() {
        return kind == Kind.INT || kind == Kind.LONG;
    }

    public ValueType withDimensions(int count) {
        return new ValueType(kind, packageName, simpleNames, constants, count);
    }

    public boolean isArray() {
        return dimensions > 0;
    }
}
