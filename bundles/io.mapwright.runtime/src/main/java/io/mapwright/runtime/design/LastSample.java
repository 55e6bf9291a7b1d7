package io.mapwright.runtime.design;

import io.mapwright.data.ReadOptions;
import io.mapwright.data.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input's sample as it was last parsed, which an edit of the map seldom changes. Safe on any thread. */
final class LastSample {
    private static final int MOST_BYTES = 8 << 20;

    private volatile @Nullable Parsed last;

    private record Parsed(String name, @Nullable Charset encoding, ReadOptions options, byte[] bytes, Value value) {}

    /** As {@link DataSource#document}, and the very same value for as long as the bytes are the same. */
    Value document(DataSource source, ReadOptions options) throws IOException {
        byte[] bytes;
        try (InputStream in = source.opener().open()) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            return source.document(options);
        }
        Parsed known = last;
        if (known == null
                || !known.name.equals(source.name())
                || !Objects.equals(known.encoding, source.encoding())
                || !known.options.equals(options)
                || !Arrays.equals(known.bytes, bytes)) {
            Value value = new DataSource(source.name(), () -> new ByteArrayInputStream(bytes), source.encoding())
                    .document(options);
            known = new Parsed(source.name(), source.encoding(), options, bytes, value);
            last = known;
        }
        return known.value;
    }
}
