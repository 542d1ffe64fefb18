package dev.spectable.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** The first index of a header's name in HPACK's static table. */
public class IndexLookups extends RandomKeys {
    private static final Map<String, Integer> MAP = new HashMap<>();

    static {
        rows("headers.csv").forEach(row -> MAP.putIfAbsent(row.get(1), Integer.valueOf(row.get(0))));
    }

    private final String[] keys = drawTexts("headers.csv", 1);

    @Benchmark
    public int generated() {
        return sum(keys, key -> HeadersTable.rowByField(key) + 1);
    }

    @Benchmark
    public int map() {
        return sum(keys, key -> requireNonNull(MAP.get(key)));
    }

    @Benchmark
    public int netty() {
        return sum(keys, Netty::index);
    }

    /** Netty's table is not public. A constant method handle is inlined as a direct call is. */
    private static final class Netty {
        private static final MethodHandle GET_INDEX = find();

        static int index(String name) {
            try {
                return (int) GET_INDEX.invokeExact((CharSequence) name);
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        }

        private static MethodHandle find() {
            try {
                Class<?> table = Class.forName("io.netty.handler.codec.http2.HpackStaticTable");
                return MethodHandles.privateLookupIn(table, MethodHandles.lookup())
                        .findStatic(table, "getIndex", MethodType.methodType(int.class, CharSequence.class));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
