package dev.spectable.processor.emit;

import dev.spectable.Lookup;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/** Picks the form in which one generated type keeps each series, and keeps each only once. */
public final class Stores {
    private final GeneratedType type;
    private final Lookup form;
    private final IdentityHashMap<Series, Store> stores = new IdentityHashMap<>();

    public Stores(GeneratedType type, Lookup form) {
        this.type = type;
        this.form = form;
    }

    public Store of(Series series) {
        return stores.computeIfAbsent(series, unused -> {
            if (series.isObject()) {
                return form == Lookup.AUTO ? new HolderStore(type, series) : new SwitchStore(type, series);
            }
            return form == Lookup.SWITCH && !NumberStore.isProgression(series)
                    ? new SwitchStore(type, series)
                    : new NumberStore(type, series);
        });
    }

    /** How to read whole numbers that the generated code needs for itself. */
    public UnaryOperator<String> ints(String name, String meaning, int[] numbers) {
        Store store = of(Series.ofInts(name, meaning, numbers));
        return at -> store.value(at).toString();
    }
}
