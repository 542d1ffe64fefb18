package dev.spectable.processor.corpus;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import dev.spectable.processor.Scaffolds;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Takes each captioned table of a specification from an empty interface through its scaffold to its lookups. */
final class Sweep {
    private static final Pattern NUMBERS =
            Pattern.compile("[{(\\[]?[-+]?\\d+(\\.\\d+)?( ?[,/-] ?[-+]?\\d+(\\.\\d+)?)*+[})\\]]?");

    enum Verdict {
        /** Right, with a name for each column and no column of numbers typed as text. */
        USABLE,
        RIGHT,
        REFUSED,
        /** It differs from the page or may be only a part of it, and the build warns. */
        WARNED,
        DIFFERS
    }

    record Result(String table, Verdict verdict, String detail, boolean hasObjects) {}

    private Sweep() {}

    static List<Result> of(Path file, Path work) throws Exception {
        List<WordPage.Table> tables = WordPage.tables(file);
        Map<String, String> sources = new TreeMap<>();
        for (int i = 0; i < tables.size(); i++) {
            sources.put(
                    "T" + i,
                    "import dev.spectable.*;\n@SpecTable(\"" + file.getFileName() + "#"
                            + selector(tables.get(i), tables) + "\")\npublic interface T" + i + " {}\n");
        }
        Map<String, String> errors =
                new HashMap<>(new Batch(sources, file.getParent(), work).messages(Diagnostic.Kind.ERROR));
        Map<String, List<String>> scaffolds = errors.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, error -> Scaffolds.lines(error.getValue())));
        errors.keySet().removeIf(type -> !scaffolds.get(type).isEmpty());
        Batch batch;
        do {
            sources.keySet().removeAll(errors.keySet());
            batch = new Batch(
                    sources.keySet().stream()
                            .collect(toMap(
                                    type -> type, type -> Scaffolds.paste(sources.get(type), scaffolds.get(type)))),
                    file.getParent(),
                    Files.createDirectories(work.resolve("of" + sources.size())));
            errors.putAll(batch.messages(Diagnostic.Kind.ERROR));
        } while (!Collections.disjoint(sources.keySet(), errors.keySet()));
        Map<String, String> warnings = batch.messages(Diagnostic.Kind.WARNING);
        List<Result> results = new ArrayList<>();
        try (URLClassLoader classes = new URLClassLoader(
                new URL[] {work.resolve("of" + sources.size() + "/out").toUri().toURL()}, null)) {
            for (int i = 0; i < tables.size(); i++) {
                String type = "T" + i;
                results.add(
                        errors.containsKey(type)
                                ? result(tables.get(i), Verdict.REFUSED, errors.get(type))
                                : judge(
                                        tables.get(i),
                                        scaffolds.get(type),
                                        classes.loadClass(type + "Table"),
                                        warnings.getOrDefault(type, "")));
            }
        }
        return results;
    }

    /** The number, and where others share it, the caption up to its first equation or script. */
    private static String selector(WordPage.Table table, List<WordPage.Table> all) {
        boolean shared = all.stream()
                        .filter(other -> other.number().equals(table.number()))
                        .count()
                > 1;
        return shared
                ? table.caption().replaceFirst("\\S*[^ -~].*|[\"\\\\].*", "").strip()
                : table.number();
    }

    private static Result judge(WordPage.Table table, List<String> scaffold, Class<?> generated, String warnings) {
        String attributes = scaffold.get(0).startsWith("@SpecTable") ? scaffold.get(0) : "";
        List<List<Field>> rows = new Lookups(generated, scaffold, numbersIn(table)).rows();
        List<List<PageCell>> page =
                attributes.contains("transposed = true") ? PageRows.transposed(table.rows()) : table.rows();
        Predicate<PageCell> wanted = wanted(attributes, table);
        Optional<String> difference = new PageMatch(page.stream()
                        .map(row -> row.stream().filter(wanted).toList())
                        .filter(row -> !row.isEmpty())
                        .toList())
                .difference(rows);
        if (difference.isPresent()) {
            return result(
                    table, warnings.isEmpty() ? Verdict.DIFFERS : Verdict.WARNED, difference.get() + " " + warnings);
        }
        // The second parse reads one Word table, and so cannot see that others share its caption.
        if (warnings.contains("was not read")) {
            return result(table, Verdict.WARNED, warnings);
        }
        Optional<String> flaw = scaffold.stream()
                .filter(line -> !line.startsWith("//") && line.matches(".* column\\d+\\(.*"))
                .findFirst()
                .or(() -> numbersAsText(rows));
        return result(table, flaw.isPresent() ? Verdict.RIGHT : Verdict.USABLE, flaw.orElse(""));
    }

    /** A scaffold for one of several tables side by side says so, and the others are declared apart. */
    private static Predicate<PageCell> wanted(String attributes, WordPage.Table table) {
        Matcher columns = Pattern.compile("columns = \"(\\d+)-(\\d+)\"").matcher(attributes);
        if (!columns.find()) {
            return cell -> true;
        }
        List<Integer> starts = table.rows().stream()
                .flatMap(List::stream)
                .map(cell -> cell.column)
                .distinct()
                .sorted()
                .toList();
        Set<Integer> chosen =
                Set.copyOf(starts.subList(Integer.parseInt(columns.group(1)) - 1, Integer.parseInt(columns.group(2))));
        return cell -> chosen.contains(cell.column);
    }

    private static Optional<String> numbersAsText(List<List<Field>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .filter(field -> field.values().get(0) instanceof String text && !text.isEmpty())
                .collect(groupingBy(field -> field.declarations().get(0), TreeMap::new, toList()))
                .entrySet()
                .stream()
                .filter(column -> column.getValue().stream()
                        .allMatch(field -> NUMBERS.matcher(
                                        PageText.tidy((String) field.values().get(0)))
                                .matches()))
                .map(column -> "numbers as text: " + column.getKey() + " "
                        + column.getValue().get(0))
                .findFirst();
    }

    /** Those that could number the columns of a group. */
    private static List<Integer> numbersIn(WordPage.Table table) {
        Stream<Integer> printed = IntStream.range(0, table.rows().size())
                .boxed()
                .flatMap(row -> table.rows().get(row).stream().filter(cell -> row < 4 || cell.styledAsHeading))
                .flatMap(
                        cell -> Pattern.compile("-?\\d{1,6}").matcher(cell.text).results())
                .map(number -> Integer.valueOf(number.group()));
        return Stream.concat(printed, IntStream.range(0, 17).boxed())
                .distinct()
                .sorted()
                .toList();
    }

    private static Result result(WordPage.Table table, Verdict verdict, String detail) {
        return new Result(
                table.number(),
                verdict,
                detail.replace('\n', ' '),
                table.rows().stream().flatMap(List::stream).anyMatch(cell -> cell.text.contains(PageText.OBJECT)));
    }
}
