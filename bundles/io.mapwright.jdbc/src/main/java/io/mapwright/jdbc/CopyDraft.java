package io.mapwright.jdbc;

import static io.mapwright.data.Nothing.NULL;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Utf8Buffer;
import io.mapwright.data.Value;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are spelled for COPY as they come. Texts, numbers and dates that plainly fit are copied in, and can be read
 * back if the row is refused. Any other value goes through {@link Parameters}, and its row is kept.
 */
final class CopyDraft implements Bulk.Draft {
    private static final int ISO_DATE_LENGTH = 10;
    private static final int SPARE_BYTES = 4096;

    private final PostgresBulk bulk;
    private final TargetTable target;
    private final PostgresTable table;
    private final Dialect dialect;
    private final BitSet key;
    private final Predicate<Bulk.Draft> usable;
    private final Utf8Buffer text;
    private BitSet columns = new BitSet();
    private String[] keys = {};
    private int[] positions = {};
    private ColumnType[] types = {};

    /** @param expectedBytes about how large it will be */
    CopyDraft(
            PostgresBulk bulk,
            TargetTable target,
            PostgresTable table,
            BitSet key,
            Predicate<Bulk.Draft> usable,
            int expectedBytes) {
        this.bulk = bulk;
        this.target = target;
        this.table = table;
        this.key = key;
        this.usable = usable;
        dialect = bulk.dialect();
        text = new Utf8Buffer(expectedBytes + SPARE_BYTES);
    }

    int size() {
        return text.size();
    }

    @Override
    public Bulk.@Nullable Line add(RecordValue fields) {
        int start = text.size();
        try {
            if ((start == 0 ? adopts(fields) : hasSameKeys(fields)) && fillsKey(fields)) {
                boolean readable = spell(fields);
                return new CopyLine(start, text.size(), readable ? null : fields);
            }
        } catch (DataException wordedWhenTheRowIsBound) {
            text.cutTo(start);
        }
        return null;
    }

    private boolean adopts(RecordValue fields) {
        columns = target.bind(fields, new BitSet()).columns;
        keys = new String[fields.size()];
        positions = new int[keys.length];
        types = new ColumnType[keys.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = fields.keyAt(i);
            positions[i] = target.positionOf(keys[i]);
            types[i] = target.column(positions[i]).type();
        }
        return !columns.isEmpty()
                && table.readsAsText(columns)
                && key.stream().allMatch(columns::get)
                && usable.test(this);
    }

    private boolean hasSameKeys(RecordValue fields) {
        boolean same = fields.size() == keys.length;
        for (int i = 0; same && i < keys.length; i++) {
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
        for (int i = 0; i < types.length; i++) {
            Value value = fields.valueAt(i);
            if (!addIfPlain(value, types[i])) {
                CopyText.add(Parameters.of(value, types[i], dialect), text);
                readable &= value == NULL;
            }
            text.add(i == types.length - 1 ? '\n' : '\t');
        }
        return readable;
    }

    private boolean addIfPlain(Value value, ColumnType type) {
        ColumnKind kind = type.kind();
        if (value instanceof TextValue plain) {
            return kind == ColumnKind.TEXT
                    && (type.size() == 0 || plain.text().length() <= type.size())
                    && text.addIfPlain(plain.text(), '\\');
        }
        if (value instanceof NumberValue number) {
            if (kind == ColumnKind.DECIMAL) {
                return number.isWrittenWithin(type.size() - type.scale(), type.scale())
                        && text.addIfPlain(number.text(), '\\');
            }
            boolean fits = (kind == ColumnKind.INT32 || kind == ColumnKind.INT64 || kind == ColumnKind.INT16)
                    && number.isWhole()
                    && Math.abs(number.whole()) <= NumberParameters.largest(type);
            if (fits) {
                text.addNumber(number.whole());
            }
            return fits;
        }
        return kind == ColumnKind.DATE
                && value instanceof DateValue date
                && date.temporal() instanceof LocalDate day
                && TimeParameters.isInRange(day)
                && date.text().length() == ISO_DATE_LENGTH
                && text.addIfPlain(date.text(), '\\');
    }

    @Override
    public void insert(List<Bulk.Line> lines) throws SQLException {
        Utf8Buffer chosen =
                new Utf8Buffer(lines.stream().mapToInt(Bulk.Line::length).sum());
        for (Bulk.Line line : lines) {
            chosen.add(text.bytes(), ((CopyLine) line).start, ((CopyLine) line).end);
        }
        bulk.copy(positions, chosen.bytes(), chosen.size(), lines);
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
        return spelledOneWay
                ? bulk.join(
                        table,
                        wanted,
                        set,
                        onlyIfChanged,
                        (lines, sent) -> cells(lines).arrays(sent))
                : null;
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
        return cells(lines).repeats(wanted, false);
    }

    @Override
    public int untilKeyRepeats(List<Bulk.Line> lines, BitSet wanted) {
        BitSet first = cells(lines).repeats(wanted, true);
        return first.isEmpty() ? lines.size() : first.nextSetBit(0);
    }

    private CopyCells cells(List<Bulk.Line> lines) {
        return new CopyCells(
                text,
                lines.size(),
                i -> ((CopyLine) lines.get(i)).start,
                Arrays.stream(positions).boxed().toList());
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
        RecordValue fields() {
            if (kept != null) {
                return kept;
            }
            String[] cells = new String(text.bytes(), start, length() - 1, UTF_8).split("\t", -1);
            RecordValue fields = new RecordValue(keys.length);
            for (int i = 0; i < keys.length; i++) {
                fields.put(
                        keys[i],
                        cells[i].equals(CopyText.NULL)
                                ? NULL
                                : switch (types[i].kind()) {
                                    case TEXT -> new TextValue(cells[i]);
                                    case DATE -> DateValue.of(LocalDate.parse(cells[i]));
                                    default -> new NumberValue(cells[i]);
                                });
            }
            return fields;
        }
    }
}
