package io.mapwright.data.table;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.Nothing.NULL;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.KeyOrder;
import io.mapwright.data.Notation;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.RecordReader;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes records of the rows below a header. A row with too few or too many cells is refused, never padded or cut. */
final class TableReader implements RecordReader {
    private static final int SAMPLED_ROWS = 1000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");

    private final Rows source;
    private final LookAhead rows;
    private final ReadOptions options;
    private final List<String> layout = new ArrayList<>();
    private List<String> keys = List.of();
    private KeyOrder order = KeyOrder.NONE;
    private int[] named = {};
    private Notation[] notations = {};
    private boolean started;
    private int rowWidth;
    private long line;

    TableReader(Rows source, ReadOptions options) {
        this.source = source;
        this.options = options;
        rows = new LookAhead(source);
    }

    @Override
    public Value next() throws IOException {
        start();
        Row row = rows.next(options.table().footerRows());
        if (row == null) {
            return ABSENT;
        }
        line = row.line();
        int width = row.width();
        if (source.delimiter() != null
                && width != keys.size()
                && !(width == rowWidth && row.isBlankFrom(keys.size()))) {
            throw ragged(row);
        }
        if (rows.isExhausted() && TOTAL.matcher(row.text(0).strip()).matches()) {
            options.warnings()
                    .accept("the last row starts with \"" + row.text(0).strip()
                            + "\", and is mapped like any other. \"footerRows: 1\" on the input leaves it out");
        }
        Value[] values = new Value[named.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(row, named[i]);
        }
        return new RecordValue(order, values, values.length);
    }

    private Value value(Row row, int column) {
        if (row.isEmpty(column)) {
            return options.emptyCell() == ReadOptions.EmptyCell.IS_TEXT ? new TextValue("") : NULL;
        }
        String fault = row.fault(column);
        if (fault != null && (options.needed().isEmpty() || options.needed().contains(keys.get(column)))) {
            throw new DataException(ErrorCode.INVALID_VALUE, fault)
                    .inField(keys.get(column))
                    .atLine(row.line(), 0)
                    .skipping(spelling(row));
        }
        String text = options.table().trims() ? row.text(column).strip() : row.text(column);
        return text.isEmpty() && options.emptyCell() == ReadOptions.EmptyCell.IS_NULL
                ? NULL
                : new TextValue(text, row.isStored(column) ? Notation.STORED : notations[column]);
    }

    private void start() throws IOException {
        if (started) {
            return;
        }
        List<Row> first = rows.peek(SAMPLED_ROWS);
        Row header = header(first);
        String remedy = "Check the input's headerRow and " + (source.delimiter() == null ? "sheet" : "delimiter")
                + (Header.looksLikeRecord(header) ? ". If the file has no header, say \"headerless: true\"" : "");
        keys = RecordValue.interned(Header.keys(header, options, remedy));
        order = new KeyOrder(columns());
        // A column without a name cannot be mapped. Spreadsheets leave them behind.
        named = IntStream.range(0, keys.size())
                .filter(i -> !keys.get(i).isEmpty())
                .toArray();
        layout.addAll(source.layout());
        if (header.line() > 0) {
            noteHeader(header, header.line() > first.get(0).line());
        }
        List<Row> below =
                first.stream().filter(row -> row.line() > header.line()).toList();
        for (int i = below.size(); i < first.size(); i++) {
            rows.next(0);
        }
        rowWidth = rowWidth(below);
        Notations found = new Notations(below, keys.size(), options.table().notation(), source.delimiter());
        notations = IntStream.range(0, keys.size()).mapToObj(found::of).toArray(Notation[]::new);
        layout.addAll(found.layout());
        line = header.line();
        started = true;
    }

    private Row header(List<Row> first) {
        Row header = Header.find(first, source.delimiter() == null, options);
        if (header != null) {
            return header;
        }
        rows.rethrow();
        throw new DataException(
                ErrorCode.MALFORMED_INPUT,
                first.isEmpty()
                        ? "the input is empty, where a header line should be"
                        : "row " + options.table().headerRow() + " holds no header. Change the input's headerRow");
    }

    private void noteHeader(Row header, boolean belowTitle) {
        if (belowTitle) {
            layout.add("header in row " + header.line());
        }
        if (options.table().headerRow() > 0 || Header.known(header, options) > 0) {
            return;
        }
        String confirm = "\"headerRow: " + header.line() + "\" on the input confirms that";
        if (belowTitle) {
            options.warnings()
                    .accept("row " + header.line() + " is taken for the header, and what is above it for a title. "
                            + confirm);
        } else if (Header.looksLikeRecord(header)) {
            options.warnings()
                    .accept("row " + header.line() + " is taken for the header, though it looks like a record. "
                            + confirm + ", and \"headerless: true\" maps it");
        }
    }

    /** Some programs end every row with a delimiter but not the header, and some only the header. */
    private int rowWidth(List<Row> below) {
        int width = below.isEmpty() ? keys.size() : below.get(0).width();
        boolean even = below.stream().allMatch(row -> row.width() == width);
        return even && keys.stream().skip(width).allMatch(String::isEmpty) ? width : keys.size();
    }

    private DataException ragged(Row row) {
        String text = spelling(row);
        String remedy = row.width() > keys.size()
                ? "Quote cells that hold the delimiter"
                : rows.isExhausted()
                        ? "Give empty cells their delimiters, or leave the row out with \"footerRows: 1\" on the input"
                        : "Give empty cells their delimiters";
        String reason = "the row has " + row.width() + " cells and the header " + keys.size() + ": "
                + Json.brief(new TextValue(text)) + ". " + remedy;
        return new DataException(ErrorCode.MALFORMED_INPUT, reason)
                .atLine(row.line(), 0)
                .skipping(text);
    }

    private String spelling(Row row) {
        return String.join(String.valueOf(delimiter()), row.texts());
    }

    @Override
    public DataFormat format() {
        return source.delimiter() == null ? DataFormat.XLSX : DataFormat.CSV;
    }

    @Override
    public List<String> columns() {
        return keys.stream().filter(key -> !key.isEmpty()).toList();
    }

    @Override
    public char delimiter() {
        return requireNonNullElse(source.delimiter(), ',');
    }

    @Override
    public List<String> layout() throws IOException {
        start();
        return List.copyOf(layout);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
