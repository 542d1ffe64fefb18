package dev.spectable.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.LookupSpec.Entry;
import dev.spectable.processor.emit.LookupSpec.Parameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/**
 * A lookup as a tree of switches, one level for each part of the key. Every method stays under the 325 bytes that
 * HotSpot inlines, so that a constant key folds the whole tree to its value.
 */
final class SwitchLookup {
    private static final int DENSE_CASES = 32;
    private static final int SPARSE_CASES = 20;
    private static final int COMPARISONS = 16;

    /** A switch on strings does not fold, so it may be larger. It compiles to two cases for each key. */
    private static final int STRING_CASES = 50;

    private static final Pattern NOT_IN_NAME = Pattern.compile("[^A-Za-z0-9]+");

    /** The entries that share one part of the key. */
    private record Branch(Object key, List<Entry> entries) {}

    private final LookupSpec lookup;
    private final GeneratedType type;

    private SwitchLookup(LookupSpec lookup, GeneratedType type) {
        this.lookup = lookup;
        this.type = type;
    }

    static CodeBlock body(LookupSpec lookup, GeneratedType type) {
        return new SwitchLookup(lookup, type).choose(lookup.name(), branches(lookup.entries(), 0), 0);
    }

    /** Adds the lookup as a private method, and returns how to call it. */
    static CodeBlock helper(LookupSpec lookup, GeneratedType type) {
        return type.addHelper(
                lookup.declare(lookup.name()).addCode(body(lookup, type)),
                Math.min(lookup.entries().size(), STRING_CASES));
    }

    private static List<Branch> branches(List<Entry> entries, int level) {
        Map<Object, Branch> byKey = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Object key = entry.key().get(level);
            byKey.computeIfAbsent(LookupSpec.canonical(key), first -> new Branch(key, new ArrayList<>()))
                    .entries()
                    .add(entry);
        }
        return List.copyOf(byKey.values());
    }

    private CodeBlock choose(String name, List<Branch> branches, int level) {
        Parameter parameter = lookup.parameters().get(level);
        Kind kind = parameter.type().kind();
        boolean byName = kind == Kind.ENUM && parameter.type().constants().size() > COMPARISONS;
        boolean switches = kind == Kind.INT || kind == Kind.CHAR || kind == Kind.STRING || byName;
        int capacity = !switches
                ? COMPARISONS
                : kind == Kind.STRING || byName
                        ? STRING_CASES
                        : isDense(branches) && isLast(level) ? DENSE_CASES : SPARSE_CASES;
        // An enum's ordinals could change without this code being generated again; its names cannot.
        Parameter subject = byName ? new Parameter(parameter.name() + ".name()", ValueType.STRING) : parameter;
        if (branches.isEmpty()) {
            return CodeBlock.builder().addStatement(lookup.miss()).build();
        }
        if (branches.size() > capacity) {
            return split(name, branches, level, subject, capacity);
        }
        List<CodeBlock> results =
                branches.stream().map(branch -> result(name, branch, level)).toList();
        return switches ? switchOn(subject, branches, results) : compare(subject, branches, results);
    }

    private CodeBlock switchOn(Parameter subject, List<Branch> branches, List<CodeBlock> results) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", subject.name());
        for (int i = 0; i < branches.size(); i++) {
            code.add(
                    "case $L: return $L;\n",
                    Literals.of(subject.type(), branches.get(i).key(), 0),
                    results.get(i));
        }
        return code.add("default: $L;\n", lookup.miss()).endControlFlow().build();
    }

    private CodeBlock compare(Parameter subject, List<Branch> branches, List<CodeBlock> results) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < branches.size(); i++) {
            code.add(
                    "if ($L == $L) return $L;\n",
                    subject.name(),
                    Literals.of(subject.type(), branches.get(i).key(), 0),
                    results.get(i));
        }
        return code.addStatement(lookup.miss()).build();
    }

    private CodeBlock split(String name, List<Branch> branches, int level, Parameter subject, int capacity) {
        List<Branch> sorted = branches.stream()
                .sorted(Comparator.comparing(Branch::key, SwitchLookup::compareKeys))
                .toList();
        int pieces = Math.min(COMPARISONS, (sorted.size() + capacity - 1) / capacity);
        IntUnaryOperator start = piece -> (int) ((long) sorted.size() * piece / pieces);
        CodeBlock.Builder code = CodeBlock.builder();
        for (int piece = 0; piece < pieces; piece++) {
            List<Branch> range = sorted.subList(start.applyAsInt(piece), start.applyAsInt(piece + 1));
            Object last = range.get(range.size() - 1).key();
            CodeBlock call = call(
                    name + "From" + word(range.get(0).key()) + "To" + word(last),
                    choose(name, range, level),
                    range.size());
            if (piece < pieces - 1) {
                code.add(
                        subject.type().kind() == Kind.STRING ? "if ($L.compareTo($L) <= 0) " : "if ($L <= $L) ",
                        subject.name(),
                        Literals.of(subject.type(), last, 0));
            }
            code.add("return $L;\n", call);
        }
        return code.build();
    }

    private CodeBlock result(String name, Branch branch, int level) {
        if (isLast(level)) {
            Entry entry = branch.entries().get(0);
            return Literals.of(lookup.result(), entry.value(), entry.bitWidth());
        }
        String helper = name + "For" + word(branch.key());
        List<Branch> inner = branches(branch.entries(), level + 1);
        return call(helper, choose(helper, inner, level + 1), inner.size());
    }

    private CodeBlock call(String name, CodeBlock body, int branchCount) {
        CodeBlock helper = type.addHelper(lookup.declare(name).addCode(body), Math.min(branchCount, STRING_CASES));
        return CodeBlock.of("$L($L)", helper, LookupSpec.arguments(lookup.parameters()));
    }

    private boolean isLast(int level) {
        return level == lookup.parameters().size() - 1;
    }

    private static boolean isDense(List<Branch> branches) {
        var keys = branches.stream()
                .mapToLong(branch -> branch.key() instanceof BigDecimal number
                        ? number.longValue()
                        : branch.key().toString().charAt(0))
                .summaryStatistics();
        return keys.getMax() - keys.getMin() + 1 == keys.getCount();
    }

    private static int compareKeys(Object left, Object right) {
        return left instanceof BigDecimal number
                ? number.compareTo((BigDecimal) right)
                : left.toString().compareTo(right.toString());
    }

    private static String word(Object key) {
        String word = NOT_IN_NAME.matcher(key.toString().replace("-", "Minus")).replaceAll("_");
        return word.substring(0, Math.min(word.length(), 20));
    }
}
