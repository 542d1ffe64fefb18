package dev.spectable.processor.config;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads a method's return type as a column's. */
final class ReturnTypes {
    private ReturnTypes() {}

    static ValueType of(ExecutableElement method) {
        ValueType type = read(method, method.getReturnType());
        int mostDimensions = type.isNumber() ? 2 : type.kind() == Kind.STRING ? 1 : 0;
        if (type.dimensions() > mostDimensions) {
            throw unsupported(method);
        }
        return type;
    }

    private static ValueType read(ExecutableElement method, TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> {
                ValueType element = read(method, ((ArrayType) type).getComponentType());
                yield element.withDimensions(element.dimensions() + 1);
            }
            case INT, LONG, DOUBLE, BOOLEAN, CHAR ->
                ValueType.of(Kind.valueOf(type.getKind().name()));
            case DECLARED -> declared(method, (TypeElement) ((DeclaredType) type).asElement());
            default -> throw unsupported(method);
        };
    }

    private static ValueType declared(ExecutableElement method, TypeElement type) {
        if (type.getQualifiedName().contentEquals("java.lang.String")) {
            return ValueType.STRING;
        }
        if (type.getKind() != ElementKind.ENUM || Declarations.isPrivate(type)) {
            throw unsupported(method);
        }
        List<String> constants = type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member -> member.getSimpleName().toString())
                .toList();
        return new ValueType(Kind.ENUM, Declarations.packageName(type), Declarations.simpleNames(type), constants);
    }

    private static Refusal unsupported(ExecutableElement method) {
        return new Refusal(
                Tag.DECLARATION,
                method.getSimpleName() + " returns " + method.getReturnType()
                        + ". A column is an int, long, double, boolean, char, String, or an enum that is not private; a list is an int[], long[], double[] or String[], and a matrix an int[][], long[][] or double[][]");
    }
}
