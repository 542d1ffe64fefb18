package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.text.JavaText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes requests as the Java that asks for them. */
final class Source {
    private static final Pattern ANNOTATION_TYPE =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|//.*|@(\\w++)|\\b(Blank|Match|Part|Superscript)\\.");

    private Source() {}

    static String declaration(ColumnRequest column, String comment) {
        Reading reading = column.reading();
        String key = reading.match() == Match.EXACT ? "@Key " : "@Key(match = Match." + reading.match() + ") ";
        String bits = reading.variableBits() ? "@Bits(variable = true) " : "@Bits ";
        ValueType.Kind kind = column.type().kind();
        return (column.isKey() ? key : "")
                + (column.isBits() ? bits : "")
                + "@Column(" + attributes(column) + ") "
                + (kind == ValueType.Kind.STRING ? "String" : kind.name().toLowerCase(Locale.ROOT))
                + "[]".repeat(column.type().dimensions())
                + " " + column.name() + (column.isGroup() ? "(int " + column.parameter() + ");" : "();")
                + (comment.isEmpty() ? "" : " " + JavaText.comment(comment));
    }

    private static String attributes(ColumnRequest column) {
        Reading reading = column.reading();
        List<String> more = Stream.of(
                        column.absent().isEmpty() ? "" : "absent = " + literals(column.absent()),
                        reading.blank() == Blank.UNDECLARED ? "" : "blank = Blank." + reading.blank(),
                        reading.radix() == 0 ? "" : "radix = " + reading.radix(),
                        reading.superscript() == Superscript.UNDECLARED
                                ? ""
                                : "superscript = Superscript." + reading.superscript(),
                        reading.unit().isEmpty() ? "" : "unit = " + JavaText.literal(reading.unit()),
                        reading.part() == Part.WHOLE ? "" : "part = Part." + reading.part(),
                        reading.pattern().isEmpty() ? "" : "pattern = " + JavaText.literal(reading.pattern()))
                .filter(attribute -> !attribute.isEmpty())
                .toList();
        String selector = column.at() > 0
                ? "at = " + column.at()
                : (more.isEmpty() ? "" : "value = ")
                        + JavaText.literal(column.headings().get(0));
        return Stream.concat(Stream.of(selector), more.stream()).collect(Collectors.joining(", "));
    }

    static List<String> attributes(LayoutOptions layout) {
        return Stream.of(
                        layout.headerRows() < 0 ? "" : "headerRows = " + layout.headerRows(),
                        layout.transposed() ? "transposed = true" : "",
                        layout.picksColumns()
                                ? "columns = \"" + layout.firstColumn() + "-" + layout.lastColumn() + "\""
                                : "")
                .filter(attribute -> !attribute.isEmpty())
                .toList();
    }

    /** The types of this project that the lines name, outside their literals and comments. */
    static Stream<String> typesIn(List<String> lines) {
        return lines.stream()
                .flatMap(line -> ANNOTATION_TYPE.matcher(line).results())
                .flatMap(found -> Stream.of(found.group(1), found.group(2)))
                .filter(Objects::nonNull);
    }

    static String literals(List<String> texts) {
        return texts.stream().map(JavaText::literal).collect(Collectors.joining(", ", "{", "}"));
    }
}
