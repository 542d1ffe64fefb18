package dev.spectable.core.rule;

import dev.spectable.core.model.request.ValueType;

/** What a part of an expression gives. A list has one dimension and a matrix two. */
record Type(Kind kind, int dimensions) {
    enum Kind {
        NUMBER,
        TEXT,
        BOOLEAN,
        NULL
    }

    static final Type NUMBER = new Type(Kind.NUMBER, 0);
    static final Type TEXT = new Type(Kind.TEXT, 0);
    static final Type BOOLEAN = new Type(Kind.BOOLEAN, 0);
    static final Type NULL = new Type(Kind.NULL, 0);

    static Type of(ValueType column) {
        Kind other = column.kind() == ValueType.Kind.BOOLEAN ? Kind.BOOLEAN : Kind.TEXT;
        return new Type(column.isNumber() ? Kind.NUMBER : other, column.dimensions());
    }

    boolean isList() {
        return dimensions > 0;
    }

    Type item() {
        return new Type(kind, dimensions - 1);
    }

    boolean isLike(Type other) {
        return equals(other) || equals(NULL) || other.equals(NULL);
    }

    @Override
    public String toString() {
        return isList()
                ? "a list" + (kind == Kind.TEXT ? " of texts" : "")
                : switch (kind) {
                    case NUMBER -> "a number";
                    case TEXT -> "text";
                    case BOOLEAN -> "a boolean";
                    case NULL -> "NULL";
                };
    }
}
