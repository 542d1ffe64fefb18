package dev.spectable.core.scaffold;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.spectable.core.bind.ColumnMatcher;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.layout.Layouts;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.layout.DataRow;
import dev.spectable.core.model.layout.Heading;
import dev.spectable.core.model.layout.Layout;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.ColumnRequest.Trait;
import dev.spectable.core.model.request.LayoutOptions;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.text.NumberText;
import dev.spectable.core.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Writes method declarations for a table's columns, which a new user pastes into an empty interface. */
public final class Scaffold {
    private static final int MAX_ABSENT_TEXTS = 2;
    private static final int MAX_NAME_WORDS = 4;

    private final Layout layout;
    private final ColumnMatcher matcher;
    private final List<DataRow> lines;
    private final List<DataRow> irregular;
    private final Set<String> names = new HashSet<>(ColumnRequest.TAKEN_NAMES);

    private Scaffold(Grid grid) {
        layout = Layouts.of(grid, LayoutOptions.NONE);
        matcher = new ColumnMatcher(layout.headings());
        Map<Boolean, List<DataRow>> byRegularity = layout.rows().stream()
                .filter(line ->
                        (line.block().width() == 1 || line.row().filledTexts().size() > 1))
                .collect(Collectors.partitioningBy(Scaffold::isRegular));
        lines = requireNonNull(byRegularity.get(true));
        irregular = requireNonNull(byRegularity.get(false));
    }

    public static List<String> declarations(Grid grid) {
        return new Scaffold(grid).declarations();
    }

    private List<String> declarations() {
        List<List<Integer>> columns = new ArrayList<>();
        for (List<Integer> span : layout.spans()) {
            boolean together = span.stream()
                    .allMatch(column -> layout.headings().get(column).number().isPresent());
            columns.addAll(
                    together ? List.of(span) : span.stream().map(List::of).toList());
        }
        List<Integer> keys = keyColumns();
        List<String> declarations = new ArrayList<>();
        columns.forEach(sources ->
                declarations.add(declaration(sources, sources.size() == 1 && keys.contains(sources.get(0)))));
        if (!irregular.isEmpty()) {
            declarations.add("// Unlike the other rows, and perhaps to skip: "
                    + Phrases.list(irregular.stream()
                            .map(line -> literal(
                                    Phrases.show(line.row().cell(keys.get(0)).text())))
                            .toList()));
        }
        return declarations;
    }

    /** A sentence across many columns would make each of them look like text. */
    private static boolean isRegular(DataRow line) {
        return line.fits()
                && line.row().cells().stream()
                        .noneMatch(cell -> cell.merge() == Cell.Merge.LEFT
                                && Text.words(cell.text()).size() > MAX_NAME_WORDS);
    }

    /** The column that has reserved ranges, which only keys do, or else the fewest leading ones that tell rows apart. */
    private List<Integer> keyColumns() {
        Stream<List<Integer>> ranged = Stream.of(List.of(0), List.of(1))
                .filter(column -> layout.reserved().stream()
                        .anyMatch(line -> line.row().cell(column.get(0)).text().matches("\\d.*")));
        return Stream.concat(ranged, Stream.of(List.of(0), List.of(0, 1), List.of(0, 1, 2)))
                .filter(this::identifies)
                .findFirst()
                .orElse(List.of(0));
    }

    private boolean identifies(List<Integer> columns) {
        Set<List<Object>> seen = new HashSet<>();
        Map<Integer, String> above = new TreeMap<>();
        for (DataRow line : lines) {
            for (int column : columns) {
                Cell cell = line.cell(column);
                if (cell != null && !cell.isBlank()) {
                    above.put(column, cell.text());
                }
            }
            if (!seen.add(List.of(line.block().cellByColumn().keySet(), List.copyOf(above.values())))) {
                return false;
            }
        }
        return true;
    }

    private String declaration(List<Integer> sources, boolean key) {
        Heading heading = layout.headings().get(sources.get(0));
        boolean group = sources.size() > 1;
        List<String> texts =
                texts(sources).stream().filter(text -> !key || !text.isEmpty()).toList();
        List<String> others = texts.stream()
                .filter(text -> !NumberText.looksLikeOne(text))
                .distinct()
                .toList();
        boolean numeric = others.size() < texts.stream().distinct().count()
                && others.size() <= (key ? 0 : MAX_ABSENT_TEXTS)
                && others.stream().noneMatch(text -> text.matches(".*\\d.*"));
        List<String> absent =
                numeric ? others : others.stream().filter(String::isEmpty).toList();
        boolean bits = numeric
                && texts.stream().allMatch(text -> text.matches("[01]{2,32}"))
                && texts.stream().map(String::length).distinct().count() == 1
                && !key;
        String title = group || heading.number().isPresent() ? heading.title() : heading.text();
        String selector = selects(title, sources, group) ? "value = " + literal(title) : "at = " + (sources.get(0) + 1);
        String attributes = absent.isEmpty()
                ? selector.replaceFirst("^value = ", "")
                : selector + ", absent = {"
                        + absent.stream().map(Scaffold::literal).collect(joining(", ")) + "}";
        String type = bits
                ? "int"
                : numeric
                        ? numberType(texts)
                        : group && texts.stream().allMatch(text -> text.length() == 1) ? "char" : "String";
        return (key ? "@Key " : "") + (bits ? "@Bits " : "") + "@Column(" + attributes + ") " + type + " "
                + name(title, sources.get(0)) + (group && !bits ? "(int n);" : "();");
    }

    private boolean selects(String title, List<Integer> sources, boolean group) {
        ColumnRequest probe = new ColumnRequest(
                "probe",
                Site.INTERFACE,
                ValueType.INT,
                List.of(title),
                0,
                "",
                group ? Set.of(Trait.BITS) : Set.of(),
                0,
                List.of());
        try {
            return matcher.match(probe).sources().equals(sources);
        } catch (Refusal ambiguous) {
            return false;
        }
    }

    private List<String> texts(List<Integer> sources) {
        return lines.stream()
                .flatMap(line -> sources.stream().map(line::cell))
                .filter(Objects::nonNull)
                .map(Cell::text)
                .toList();
    }

    private static String numberType(List<String> texts) {
        List<String> numbers = texts.stream()
                .filter(NumberText::looksLikeOne)
                .map(NumberText::bare)
                .toList();
        if (numbers.stream().allMatch(text -> text.matches("[-+]?(?:\\d{1,9}|0[xX]\\p{XDigit}{1,7})"))) {
            return "int";
        }
        return numbers.stream().allMatch(text -> text.matches("[-+]?(?:\\d{1,18}|0[xX]\\p{XDigit}{1,15})"))
                ? "long"
                : "double";
    }

    private String name(String title, int column) {
        StringBuilder name = new StringBuilder();
        String plain = Normalizer.normalize(Text.withoutMarkup(title), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}|[(\\[].*", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]", " ");
        for (String word : Text.words(plain).stream().limit(MAX_NAME_WORDS).toList()) {
            String lower = word.toLowerCase(Locale.ROOT);
            name.append(name.isEmpty() ? lower : Character.toUpperCase(lower.charAt(0)) + lower.substring(1));
        }
        String wanted = name.toString();
        String chosen = !SourceVersion.isIdentifier(wanted)
                ? "column" + (column + 1)
                : SourceVersion.isKeyword(wanted) || wanted.equals("n") ? wanted + "Value" : wanted;
        while (!names.add(chosen)) {
            chosen += "Value";
        }
        return chosen;
    }

    private static String literal(String text) {
        return "\""
                + Text.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + "\"";
    }
}
