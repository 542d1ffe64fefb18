package dev.spectable.processor.emit.find;

import com.palantir.javapoet.CodeBlock;
import dev.spectable.core.model.request.ValueType.Kind;
import dev.spectable.processor.emit.GeneratedType;
import dev.spectable.processor.emit.Literals;
import dev.spectable.processor.emit.LookupSpec;
import dev.spectable.processor.emit.Series;
import dev.spectable.processor.emit.Store;
import dev.spectable.processor.emit.Stores;
import java.util.Arrays;
import java.util.List;

/**
 * Hashes a key of any types to the one row that could have it, and compares. Rows that no hash tells apart, such as
 * those of {@code Aa} and {@code BB}, are chained.
 */
final class HashFinder {
    private final GeneratedType type;
    private final Stores stores;
    private final String name;
    private final List<KeyPart> parts;
    private final CodeBlock.Builder code = CodeBlock.builder();

    HashFinder(GeneratedType type, Stores stores, String name, List<KeyPart> parts) {
        this.type = type;
        this.stores = stores;
        this.name = name;
        this.parts = parts;
    }

    /** The body of a method that finds one of these rows, whose keys differ. */
    CodeBlock body(List<Integer> rows) {
        long[] hashes = rows.stream().mapToLong(this::hash).toArray();
        long[] distinct = Arrays.stream(hashes).distinct().toArray();
        PerfectHash function = PerfectHash.find(distinct).orElseGet(() -> PerfectHash.imperfect(distinct.length));
        int[] firsts = new int[1 << function.bits];
        int[] nexts = new int[parts.get(0).values().size()];
        Arrays.fill(firsts, -1);
        Arrays.fill(nexts, -1);
        for (int i = rows.size() - 1; i >= 0; i--) {
            int slot = function.slot(hashes[i]);
            nexts[rows.get(i)] = firsts[slot];
            firsts[slot] = rows.get(i);
        }
        code.add(LookupSpec.guardNulls(KeyPart.parameters(parts), RowFinders.NONE));
        String slot = slot(function);
        String row = type.localName("row");
        if (Arrays.stream(nexts).allMatch(next -> next < 0)) {
            // A key that comes to an empty slot is in no row, so any row will do to turn it down.
            int[] candidates = Arrays.stream(firsts)
                    .map(first -> first < 0 ? rows.get(0) : first)
                    .toArray();
            return code.addStatement("int $L = $L", row, read("Slots", "The row to try in each slot", candidates, slot))
                    .addStatement("return $L ? $L : -1", matches(row), row)
                    .build();
        }
        return code.addStatement("int $L = $L", row, read("Slots", "The first row in each slot", firsts, slot))
                .beginControlFlow("while ($L >= 0 && !($L))", row, matches(row))
                .addStatement("$L = $L", row, read("Chains", "The next row in each row's slot", nexts, row))
                .endControlFlow()
                .addStatement("return $L", row)
                .build();
    }

    private String slot(PerfectHash function) {
        String hash = type.localName("hash");
        String slot = type.localName("slot");
        code.addStatement("long $L = $L", hash, hashOf(parts.get(0)));
        for (KeyPart part : parts.subList(1, parts.size())) {
            code.addStatement("$1L = $1L * $2L + $3L", hash, Literals.hex(PerfectHash.MIXER), hashOf(part));
        }
        String home = topBits(hash, function.multiplier, function.bits);
        if (function.displacements.length > 0) {
            String bucket = type.localName("bucket");
            code.addStatement("int $L = $L", bucket, topBits(hash, function.bucketMultiplier, function.bucketBits()));
            home += " ^ "
                    + Store.operand(
                            read("Moves", "What moves each bucket to free slots", function.displacements, bucket));
        }
        code.addStatement("int $L = $L", slot, home);
        return slot;
    }

    private String read(String suffix, String meaning, int[] numbers, String at) {
        return stores.ints(name + suffix, meaning + " of the hash in " + name, numbers)
                .apply(at);
    }

    private static String topBits(String hash, long multiplier, int bits) {
        return "(int) ((" + hash + " * " + Literals.hex(multiplier) + ") >>> " + (Long.SIZE - bits) + ")";
    }

    private CodeBlock matches(String row) {
        return parts.stream()
                .map(part -> {
                    CodeBlock value = stores.of(part.values()).value(row);
                    return switch (part.values().type().kind()) {
                        case STRING -> CodeBlock.of("$L.equals($L)", part.name(), value);
                        case BOOLEAN -> CodeBlock.of("$L == ($L)", part.name(), value);
                        default -> CodeBlock.of("$L == $L", part.name(), value);
                    };
                })
                .collect(CodeBlock.joining(" && "));
    }

    /** An enum's ordinals could change without this code being generated again; its names cannot. */
    private static CodeBlock hashOf(KeyPart part) {
        return switch (part.values().type().kind()) {
            case STRING -> CodeBlock.of("$L.hashCode()", part.name());
            case ENUM -> CodeBlock.of("$L.name().hashCode()", part.name());
            // The sum makes one key of -0.0 and 0.0.
            case DOUBLE -> CodeBlock.of("$T.doubleToRawLongBits($L + 0.0)", Double.class, part.name());
            case BOOLEAN -> CodeBlock.of("($L ? 1 : 0)", part.name());
            case INT, LONG, CHAR -> CodeBlock.of("$L", part.name());
        };
    }

    private long hash(int row) {
        long hash = 0;
        for (KeyPart part : parts) {
            Series values = part.values();
            hash = hash * PerfectHash.MIXER
                    + (values.isObject()
                            ? values.content(row).hashCode()
                            : values.type().kind() == Kind.DOUBLE
                                    ? Double.doubleToRawLongBits(values.real(row) + 0.0)
                                    : values.whole(row));
        }
        return hash;
    }
}
