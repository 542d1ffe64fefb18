package dev.spectable.core.read;

import dev.spectable.core.model.request.TableSource;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The files that one compiler run has read lately. Under memory pressure they are let go, and parsed again if need be.
 */
public final class TableFileCache {
    private static final int MAX_FILES = 16;

    private record Key(String scope, String path, String encoding) {}

    /** From the least recently used to the most. */
    private final Map<Key, SoftReference<TableFile>> files = new LinkedHashMap<>();

    /** {@code scope} tells apart the places, such as modules, in which one path may name different files. */
    public TableFile open(String scope, TableSource source, Supplier<byte[]> bytes) {
        Key key = new Key(scope, source.path(), source.encoding());
        SoftReference<TableFile> kept = files.remove(key);
        TableFile file = kept == null ? null : kept.get();
        if (file == null) {
            file = TableFile.of(source, bytes.get());
        }
        files.put(key, new SoftReference<>(file));
        if (files.size() > MAX_FILES) {
            files.remove(files.keySet().iterator().next());
        }
        return file;
    }

    public void clear() {
        files.clear();
    }
}
