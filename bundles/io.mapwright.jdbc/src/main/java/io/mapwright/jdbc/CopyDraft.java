package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.NULL;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.KeyOrder;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Utf8Buffer;
import io.mapwright.data.Value;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are written as {@link CopyCells} as they come. A row of {@link PlainCells} can be read back if it is refused;
 * any other is kept. COPY is binary or text as a whole, so one column without a binary form makes every cell text.
 */
final class CopyDraft implements Bulk.Draft {

    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final byte[] TRAILER = {-1, -1};

    private final PostgresBulk bulk;
    private final TargetTable target;
    private final PostgresTable table;
    private final Dialect dialect;
    private final BitSet key;
    private final Predicate<Bulk.Draft> usable;
    private final Utf8Buffer bytes;
    private BitSet columns = new BitSet();
    private String[] keys = {};
    private @Nullable KeyOrder order;
    private int[] positions = {};
    private ColumnType[] types = {};
    private CellForm[] forms = {};
    private boolean binary;
    private int lineCount;

    /** @param bytes empty */
    CopyDraft(
            PostgresBulk bulk,
            TargetTable target,
            PostgresTable table,
            BitSet key,
            Predicate<Bulk.Draft> usable,
            Utf8Buffer bytes) {
        this.bulk = bulk;
        this.target = target;
        this.table = table;
        this.key = key;
        this.usable = usable;
        dialect = bulk.dialect();
        this.bytes = bytes;
    }

    @Override
    public void release(List<Bulk.Line> done) {
        if (done.size() == lineCount) {
            bulk.takeBack(bytes);
        }
    }

    @Override
    public Bulk.@Nullable Line add(RecordValue fields) {
        int start = bytes.size();
        try {
            if ((start == 0 ? adopts(fields) : hasSameKeys(fields)) && fillsKey(fields)) {
                boolean readable = spell(fields);
                lineCount++;
                return new CopyLine(start, bytes.size(), readable ? null : fields);
            }
        } catch (DataException wordedWhenTheRowIsBound) {
            bytes.cutTo(start);
        }
        return null;
    }

    private boolean adopts(RecordValue fields) {
        columns = target.bind(fields, new BitSet()).columns;
        keys = new String[fields.size()];
        order = fields.order();
        positions = new int[keys.length];
        types = new ColumnType[keys.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = fields.keyAt(i);
            positions[i] = target.positionOf(keys[i]);
            types[i] = target.column(positions[i]).type();
        }
        if (columns.isEmpty() || !table.readsAsText(columns)) {
            return false;
        }
        binary = table.readsAsBinary(columns);
        forms = Arrays.stream(positions)
                .mapToObj(at -> binary ? table.column(at).form() : CellForm.SPELLED)
                .toArray(CellForm[]::new);
        return key.stream().allMatch(columns::get) && usable.test(this);
    }

    private boolean hasSameKeys(RecordValue fields) {
        boolean same = fields.size() == keys.length;
        for (int i = 0; same && (order == null || fields.order() != order) && i < keys.length; i++) {
            same = keys[i].equals(fields.keyAt(i));
        }
        return same;
    }

    private boolean fillsKey(RecordValue fields) {
        for (int i = 0; !key.isEmpty() && i < positions.length; i++) {
            if (fields.valueAt(i) == NULL && key.get(positions[i])) {
                return false;
            }
        }
        return true;
    }

    /** True if every value can be read back. */
    private boolean spell(RecordValue fields) {
        boolean readable = true;
        bytes.addShort(types.length);
        for (int i = 0; i < types.length; i++) {
            Value value = fields.valueAt(i);
            int lengthAt = bytes.size();
            bytes.addInt(CopyCells.NULL_LENGTH);
            if (value != NULL) {
                if (!PlainCells.add(value, types[i], forms[i], bytes)) {
                    forms[i].add(requireNonNull(Parameters.of(value, types[i], dialect)), bytes);
                    readable = false;
                }
                bytes.setInt(lengthAt, bytes.size() - lengthAt - Integer.BYTES);
            }
        }
        return readable;
    }

    @Override
    public void insert(List<Bulk.Line> lines) throws SQLException {
        if (!binary) {
            bulk.copy(positions, "text", lines, cells(lines, positions.length)::writeAsText);
            return;
        }
        bulk.copy(positions, "binary", lines, out -> {
            out.write(HEADER, 0, HEADER.length);
            if (lines.size() == lineCount) {
                out.write(bytes.bytes(), 0, bytes.size());
            } else {
                writeSome(lines, out);
            }
            out.write(TRAILER, 0, TRAILER.length);
        });
    }

    private void writeSome(List<Bulk.Line> lines, PostgresBulk.Out out) throws SQLException {
        int start = 0;
        int end = 0;
        for (Bulk.Line each : lines) {
            CopyLine line = (CopyLine) each;
            if (line.start != end) {
                out.write(bytes.bytes(), start, end);
                start = line.start;
            }
            end = line.end;
        }
        out.write(bytes.bytes(), start, end);
    }

    @Override
    public BitSet columns() {
        return columns;
    }

    @Override
    public Bulk.@Nullable Keyed<Bulk.Line> byKey(BitSet wanted, BitSet set, boolean onlyIfChanged) {
        boolean spelledOneWay = wanted.stream()
                .allMatch(at ->
                        columns.get(at) && isSpelledOneWay(target.column(at).type()));
        return spelledOneWay && (!binary || table.takesBinaryParameters())
                ? bulk.join(table, wanted, set, onlyIfChanged, this::arrays)
                : null;
    }

    private List<Object> arrays(List<Bulk.Line> lines, BitSet sent) throws SQLException {
        int[] chosen = cellsOf(sent);
        CopyCells cells = cells(lines, chosen);
        List<Object> arrays = new ArrayList<>();
        for (int cell : chosen) {
            arrays.add(binary ? bulk.array(forms[cell], cells.array(cell, forms[cell])) : cells.arrayText(cell));
        }
        return arrays;
    }

    private static boolean isSpelledOneWay(ColumnType type) {
        return switch (type.kind()) {
            case INT16, INT32, INT64, DATE, UUID -> true;
            case TEXT -> !type.isPadded();
            default -> false;
        };
    }

    @Override
    public BitSet repeats(List<Bulk.Line> lines, BitSet wanted) {
        int[] chosen = cellsOf(wanted);
        return cells(lines, chosen).repeats(chosen);
    }

    /** Where each of the columns stands in a line. */
    private int[] cellsOf(BitSet wanted) {
        List<Integer> sequence = Arrays.stream(positions).boxed().toList();
        return wanted.stream().map(sequence::indexOf).toArray();
    }

    private CopyCells cells(List<Bulk.Line> lines, int[] chosen) {
        return cells(lines, IntStream.of(chosen).max().orElseThrow() + 1);
    }

    private CopyCells cells(List<Bulk.Line> lines, int count) {
        int[] starts = new int[lines.size()];
        Arrays.setAll(starts, i -> ((CopyLine) lines.get(i)).start);
        return new CopyCells(bytes, starts, count);
    }

    private final class CopyLine extends Bulk.Line {
        private final int start;
        private final int end;
        private final @Nullable RecordValue kept;

        CopyLine(int start, int end, @Nullable RecordValue kept) {
            this.start = start;
            this.end = end;
            this.kept = kept;
        }

        @Override
        Bulk.Draft draft() {
            return CopyDraft.this;
        }

        @Override
        int length() {
            return end - start;
        }

        @Override
        boolean plainlyFits() {
            if (!binary || kept != null || keys.length < target.info().columns().size()) {
                return false;
            }
            RecordValue fields = fields();
            return IntStream.range(0, keys.length)
                    .allMatch(i -> fields.valueAt(i) != NULL
                            || target.column(positions[i]).nullable());
        }

        @Override
        RecordValue fields() {
            if (kept != null) {
                return kept;
            }
            ByteBuffer line = ByteBuffer.wrap(bytes.bytes()).position(start + Short.BYTES);
            RecordValue fields = new RecordValue(keys.length);
            for (int i = 0; i < keys.length; i++) {
                int length = line.getInt();
                fields.put(
                        keys[i],
                        length == CopyCells.NULL_LENGTH ? NULL : PlainCells.read(line, length, types[i], forms[i]));
            }
            return fields;
        }
    }
}
