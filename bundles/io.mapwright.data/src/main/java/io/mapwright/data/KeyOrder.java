package io.mapwright.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that many records are expected to have, in order. Records that do have them share one array of them. */
public final class KeyOrder {
    /** Up to this size, scanning the keys beats hashing them. */
    static final int SCAN_LIMIT = 16;

    public static final KeyOrder NONE = new KeyOrder(List.of());

    final String[] keys;

    /** One bit for the hash of each key. */
    final long hashes;

    final @Nullable Map<String, Integer> index;

    private volatile SpelledKey @Nullable [] spellings;

    /** A key that is given twice counts once. */
    public KeyOrder(Collection<String> names) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        long bits = 0;
        for (String name : names) {
            positions.putIfAbsent(name.intern(), positions.size());
            bits |= 1L << name.hashCode();
        }
        keys = positions.keySet().toArray(new String[0]);
        hashes = bits;
        index = keys.length > SCAN_LIMIT ? positions : null;
    }

    SpelledKey[] spellings() {
        SpelledKey[] spelled = spellings;
        return spelled != null ? spelled : spell();
    }

    private SpelledKey[] spell() {
        SpelledKey[] spelled = new SpelledKey[keys.length];
        for (int i = 0; i < keys.length; i++) {
            spelled[i] = new SpelledKey(i == 0 ? '{' : ',', keys[i]);
        }
        spellings = spelled;
        return spelled;
    }
}
