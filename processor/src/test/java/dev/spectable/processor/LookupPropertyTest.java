package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.Lookup;
import dev.spectable.core.naming.MemberNames;
import dev.spectable.processor.RandomTable.Part;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every form of lookup against a plain scan of the rows. Set {@code spectable.seed} to try other tables. */
final class LookupPropertyTest extends BuildTest {
    private static final long SEED = Long.getLong("spectable.seed", 1);
    private static final String THROWS = "throws";

    @ParameterizedTest
    @CsvSource({
        "AUTO, 1, int EXACT 9",
        "AUTO, 1, String EXACT 9",
        "AUTO SWITCH PACKED, 30, int EXACT 40",
        "AUTO, 30, long EXACT 40",
        "AUTO SWITCH PACKED, 40, int EXACT 0",
        "AUTO, 300, int EXACT 65536",
        "AUTO, 100, int EXACT 9000",
        "AUTO, 100, long EXACT 0",
        "AUTO SWITCH, 30, double EXACT 40",
        "AUTO SWITCH PACKED, 9, String EXACT 0",
        "AUTO, 2500, String EXACT 100000",
        "AUTO SWITCH, 30, TimeUnit EXACT 0; boolean EXACT 0; String EXACT 4",
        "AUTO PACKED, 60, char EXACT 0; int EXACT 5",
        "AUTO, 40, int EXACT 0; long EXACT 9; double EXACT 9; String EXACT 0; char EXACT 0",
        "AUTO SWITCH, 20, int RANGE 200",
        "AUTO, 37, int RANGE 0",
        "AUTO, 20, double RANGE 900",
        "AUTO, 50, int FLOOR 0",
        "AUTO, 50, int CEILING 0",
        "AUTO, 1, int CEILING 9",
        "AUTO, 50, long CEILING 0",
        "AUTO, 16, double FLOOR 60",
        "AUTO PACKED, 40, String EXACT 0; int CEILING 50",
        "AUTO, 40, long RANGE 60; int EXACT 3",
        "AUTO, 40, int RANGE 20; double RANGE 200",
        "AUTO, 60, double FLOOR 20; TimeUnit EXACT 0; int RANGE 12; int CEILING 6"
    })
    void everyFormAnswersAsAScanOfTheRows(String forms, int size, String shape) throws ReflectiveOperationException {
        List<Part> parts = Arrays.stream(shape.split(";", -1)).map(Part::parse).toList();
        RandomTable table = new RandomTable(parts, size, SEED + shape.hashCode());
        build.file("t.csv", table.csv());
        for (String form : forms.split(" ", -1)) {
            // Names made of text keys could collide.
            boolean hasEnum = !shape.contains("String EXACT 0") && size < 1000;
            Outcome outcome =
                    build.compile("import java.util.concurrent.TimeUnit; @SpecTable(value = \"t.csv\", headerRows = 1,"
                            + " rowEnum = " + hasEnum + ", lookup = Lookup." + Lookup.valueOf(form)
                            + ") @Index(\"text\")"
                            + " @Index({\"unit\", \"small\"}) @Index(value = \"rate\", match = Match.CEILING)"
                            + " interface T { " + table.methods() + " }");
            Map<String, Method> methods = methods(outcome.load("p.TTable"));
            checkKeys(table, methods);
            checkRows(table, methods);
            checkIndices(table, methods);
            if (hasEnum) {
                checkEnum(table, methods(outcome.load("p.TRow")));
            }
            outcome.sources().values().stream()
                    .flatMap(String::lines)
                    .forEach(line -> assertWithMessage(line).that(line.length()).isAtMost(120));
        }
    }

    private static void checkKeys(RandomTable table, Map<String, Method> methods) throws IllegalAccessException {
        for (Object[] key : table.probes()) {
            int row = table.find(key);
            expect(row, methods.get("row"), key);
            expect(row >= 0, methods.get("contains"), key);
            checkValues(row < 0 ? Map.of() : table.rows.get(row).values(), methods, "", key);
        }
    }

    private static void checkRows(RandomTable table, Map<String, Method> methods) throws IllegalAccessException {
        expect(table.rows.size(), methods.get("rowCount"));
        for (int row = 0; row < table.rows.size(); row++) {
            checkValues(table.rows.get(row).values(), methods, "At", row);
            expect(table.rows.get(row).lows().get(0), methods.get("k0At"), row);
        }
        for (int outside : new int[] {-1, table.rows.size(), Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            checkValues(Map.of(), methods, "At", outside);
            expect(-1, methods.get("nextRowByText"), outside);
        }
    }

    private static void checkValues(
            Map<String, Object> values, Map<String, Method> methods, String suffix, Object... key)
            throws IllegalAccessException {
        for (String column : RandomTable.COLUMNS) {
            expect(values.getOrDefault(column, THROWS), methods.get(column + suffix), key);
            expect(values.containsKey(column), methods.get("has" + MemberNames.capitalised(column) + suffix), key);
        }
    }

    private static void checkIndices(RandomTable table, Map<String, Method> methods) throws IllegalAccessException {
        List<Object> texts =
                table.rows.stream().map(row -> row.values().get("text")).toList();
        List<List<Object>> pairs = table.rows.stream()
                .map(row -> Arrays.asList(row.values().get("unit"), row.values().get("small")))
                .toList();
        TreeMap<Double, Integer> rates = new TreeMap<>();
        for (int row = 0; row < texts.size(); row++) {
            Object text = texts.get(row);
            int later = text == null ? -1 : texts.subList(row + 1, texts.size()).indexOf(text);
            expect(text == null ? -1 : texts.indexOf(text), methods.get("rowByText"), text);
            expect(later < 0 ? -1 : row + 1 + later, methods.get("nextRowByText"), row);
            if (!pairs.get(row).contains(null)) {
                expect(
                        pairs.indexOf(pairs.get(row)),
                        methods.get("rowByUnitAndSmall"),
                        pairs.get(row).toArray());
            }
            if (table.rows.get(row).values().get("rate") instanceof Double rate) {
                rates.putIfAbsent(rate, row);
            }
        }
        expect(-1, methods.get("rowByText"), "C#");
        for (double rate = -101; rate < 101; rate += 0.75) {
            Map.Entry<Double, Integer> fitting = rates.ceilingEntry(rate);
            expect(fitting == null ? -1 : fitting.getValue(), methods.get("rowByRate"), rate);
        }
    }

    private static void checkEnum(RandomTable table, Map<String, Method> methods) throws ReflectiveOperationException {
        Object[] constants = (Object[]) methods.get("values").invoke(null);
        for (Object[] key : table.probes()) {
            int row = table.find(key);
            expect(row < 0 ? null : constants[row], methods.get("find"), key);
            expect(row < 0 ? THROWS : constants[row], methods.get("of"), key);
        }
        for (int row = 0; row < constants.length; row++) {
            for (Map.Entry<String, Object> value : table.rows.get(row).values().entrySet()) {
                assertThat(methods.get(value.getKey()).invoke(constants[row])).isEqualTo(value.getValue());
            }
        }
    }

    private static void expect(Object expected, Method method, Object... arguments) throws IllegalAccessException {
        Object actual;
        try {
            actual = method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            actual = e.getCause() instanceof IllegalArgumentException ? THROWS : e.getCause();
        }
        if (!Objects.equals(actual, expected)) {
            assertWithMessage("%s%s", method.getName(), Arrays.toString(arguments))
                    .that(actual)
                    .isEqualTo(expected);
        }
    }

    private static Map<String, Method> methods(Class<?> type) {
        Map<String, Method> methods = new HashMap<>();
        for (Method method : type.getDeclaredMethods()) {
            method.setAccessible(true);
            methods.put(method.getName(), method);
        }
        return methods;
    }
}
