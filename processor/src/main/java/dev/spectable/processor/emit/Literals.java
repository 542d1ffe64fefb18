package dev.spectable.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.core.model.table.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes table content as Java. All text reaches generated code through here, so that it stays text. */
public final class Literals {
    /** A string constant holds 65,535 bytes, and a char takes up to three. */
    public static final int MAX_STRING = 21_000;

    /** Past these, a number's digits are those of a fraction or root, and more than a double keeps. */
    private static final int MAX_PRINTED_DIGITS = 20;

    private Literals() {}

    public static TypeName typeName(ValueType type) {
        if (type.isArray()) {
            return ArrayTypeName.of(typeName(type.withDimensions(type.dimensions() - 1)));
        }
        return switch (type.kind()) {
            case INT -> TypeName.INT;
            case LONG -> TypeName.LONG;
            case DOUBLE -> TypeName.DOUBLE;
            case BOOLEAN -> TypeName.BOOLEAN;
            case CHAR -> TypeName.CHAR;
            case STRING -> ClassName.get(String.class);
            case ENUM -> className(type.packageName(), type.simpleNames());
        };
    }

    public static ClassName className(String packageName, List<String> simpleNames) {
        return ClassName.get(
                packageName, simpleNames.get(0), simpleNames.stream().skip(1).toArray(String[]::new));
    }

    /** A value's content as a literal; with a bit width, a binary one. */
    public static CodeBlock of(ValueType type, Object content, int bitWidth) {
        if (type.kind() == Kind.ENUM) {
            return CodeBlock.of("$T.$L", typeName(type), content);
        }
        if (content instanceof Double real && real.isInfinite()) {
            return CodeBlock.of("$T.$L_INFINITY", Double.class, real < 0 ? "NEGATIVE" : "POSITIVE");
        }
        String suffix = type.kind() == Kind.LONG ? "L" : "";
        return CodeBlock.of(
                "$L",
                switch (type.kind()) {
                    case INT, LONG ->
                        (bitWidth > 0
                                        ? binary(((BigDecimal) content).longValue(), bitWidth)
                                        : ((BigDecimal) content).toPlainString())
                                + suffix;
                    case DOUBLE -> real(content);
                    case CHAR -> "'" + escape(content.toString(), '\'') + "'";
                    case STRING -> string(content.toString());
                    default -> content.toString();
                });
    }

    /** Grouped by two, which is one QPSK symbol, when the width is even. */
    public static String binary(long bits, int width) {
        StringBuilder text = new StringBuilder("0b");
        for (int i = 0; i < width; i++) {
            text.append(i > 0 && i % 2 == 0 && width % 2 == 0 ? "_" : "").append(bits >>> (width - 1 - i) & 1);
        }
        return text.toString();
    }

    public static String hex(long bits) {
        StringJoiner groups = new StringJoiner("_", "0x", "L");
        for (int shift = Long.SIZE - Short.SIZE; shift >= 0; shift -= Short.SIZE) {
            groups.add(HexFormat.of().withUpperCase().toHexDigits((short) (bits >>> shift)));
        }
        return groups.toString();
    }

    public static String string(String text) {
        return "\"" + escape(text, '"') + "\"";
    }

    /** Text for a comment, on one line and with nothing that javac, Javadoc or HTML would act on. */
    public static String comment(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean endsComment = c == '/' && !safe.isEmpty() && safe.charAt(safe.length() - 1) == '*';
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || !Character.isDefined(c)) {
                safe.append(' ');
            } else if (c > '~' || endsComment || "\\@{}".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : Character.toString(c));
            }
        });
        return safe.toString();
    }

    /** Text for a comment that starts with two slashes, cut short at about this length. */
    static String remark(String text, int length) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (safe.length() >= length) {
                return safe + "...";
            } else if (Character.isISOControl(c)) {
                safe.append(' ');
            } else if (c > '~' || c == '\\') {
                safe.append("<U+")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('>');
            } else {
                safe.append(c);
            }
        }
        return text.isEmpty() ? "-" : safe.toString();
    }

    /** A Real, BigDecimal or Double. */
    static String real(Object content) {
        if (content instanceof Real real) {
            return real.negativeZero() ? "-0.0" : real(real.toDecimal());
        }
        if (content instanceof Double real) {
            return real.isInfinite() ? real.toString() : digits(shortest(new BigDecimal(real)));
        }
        BigDecimal number = (BigDecimal) content;
        return digits(number.precision() > MAX_PRINTED_DIGITS ? shortest(number) : number);
    }

    private static BigDecimal shortest(BigDecimal number) {
        double wanted = number.doubleValue();
        BigDecimal exact = new BigDecimal(wanted);
        return IntStream.rangeClosed(15, 17)
                .mapToObj(digits -> exact.round(new MathContext(digits)).stripTrailingZeros())
                .filter(rounded -> rounded.doubleValue() == wanted)
                .findFirst()
                .orElse(exact);
    }

    /** The printed digits rather than Double.toString, whose output differs between JDKs. */
    private static String digits(BigDecimal number) {
        String digits =
                number.signum() == 0 ? "0" : Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
        return digits.contains(".") || digits.contains("E") ? digits : digits + ".0";
    }

    static String escape(String text, char quote) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            escape(text.charAt(i), quote, escaped);
        }
        return escaped.toString();
    }

    /** Octal below 256, because javac would turn the Unicode escape of a line break or quote back into one. */
    static void escape(char c, char quote, StringBuilder escaped) {
        if (c == quote || c == '\\') {
            escaped.append('\\').append(c);
        } else if (c >= ' ' && c <= '~') {
            escaped.append(c);
        } else if (c <= 0xFF) {
            escaped.append('\\').append(c >> 6).append(c >> 3 & 7).append(c & 7);
        } else {
            escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
        }
    }
}
