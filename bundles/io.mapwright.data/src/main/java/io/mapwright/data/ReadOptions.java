package io.mapwright.data;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a source. What is null is detected.
 *
 * @param columns the names that the schema gives the columns of delimited text
 * @param needed those of them that the map reads, which the header must have
 * @param records the name of the XML elements that are read as flat records
 * @param warnings told of what is detected without certainty
 */
public record ReadOptions(
        @Nullable DataFormat format,
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        EmptyCell emptyCell,
        List<String> columns,
        Set<String> needed,
        TableOptions table,
        @Nullable String records,
        Consumer<String> warnings) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, EmptyCell.IS_NULL, List.of(), Set.of());

    public ReadOptions(
            @Nullable DataFormat format,
            @Nullable Charset encoding,
            @Nullable Character delimiter,
            EmptyCell emptyCell,
            List<String> columns,
            Set<String> needed) {
        this(format, encoding, delimiter, emptyCell, columns, needed, TableOptions.DETECT, null, warning -> {});
    }

    public ReadOptions withTable(TableOptions other) {
        return new ReadOptions(format, encoding, delimiter, emptyCell, columns, needed, other, records, warnings);
    }

    public ReadOptions withRecords(@Nullable String other) {
        return new ReadOptions(format, encoding, delimiter, emptyCell, columns, needed, table, other, warnings);
    }

    public ReadOptions withWarnings(Consumer<String> other) {
        return new ReadOptions(format, encoding, delimiter, emptyCell, columns, needed, table, records, other);
    }

    public ReadOptions withEncoding(Charset other) {
        return new ReadOptions(format, other, delimiter, emptyCell, columns, needed, table, records, warnings);
    }

    /** What an empty cell of delimited text means. */
    public enum EmptyCell {
        IS_NULL,
        IS_TEXT,
        IS_TEXT_IF_QUOTED
    }
}
