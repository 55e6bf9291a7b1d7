package io.mapwright.data.table;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.SizeLimits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. */
final class CsvRows implements Rows {
    /** Follows the text as a row of its own. The parser accepts an open quote at the end, which swallows this. */
    private static final String END = "\uFFFF\uFFFE";

    /** What DOS programs end a file with. */
    private static final String END_OF_FILE = "\u001a";

    private static final String OPEN_QUOTE = "Look for a quote that never closes";

    private final CsvReader<Row> csv;
    private final Iterator<Row> rows;
    private final Dialect dialect;
    private long line;

    CsvRows(Reader text, Dialect dialect, ReadOptions.EmptyCell emptyCell) {
        this.dialect = dialect;
        csv = CsvReader.builder()
                .fieldSeparator(dialect.delimiter())
                .trimWhitespacesAroundQuotes(dialect.padded())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(SizeLimits.ROW)
                .build(new Cells(dialect, emptyCell), new EndMarked(text));
        rows = csv.iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                line = row.line();
                String last = row.width() == 0 ? "" : row.text(row.width() - 1);
                if (last.equals(END)) {
                    return null;
                }
                if (last.endsWith(END)) {
                    throw new DataException(ErrorCode.MALFORMED_INPUT, "a quote opens in this row and never closes")
                            .atLine(line, 0);
                }
                if (row.width() > 0 && !(dialect.announced() && line == 1)) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw unreadable(e);
        }
    }

    private DataException unreadable(CsvParseException e) {
        Throwable cause = requireNonNullElse(e.getCause(), e);
        Matcher place = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
        long at = place.find() ? Long.parseLong(place.group(1)) : line + 1;
        if (cause instanceof DataException known) {
            return known.atLine(at, 0);
        }
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return tooLong().atLine(at, 0);
        }
        String reason =
                "not valid delimited text: " + cause.getMessage() + ". A quote inside a quoted cell is written twice";
        return new DataException(ErrorCode.MALFORMED_INPUT, reason, e).atLine(at, 0);
    }

    private static DataException tooLong() {
        return SizeLimits.exceeded("the row has more than %s characters", SizeLimits.ROW, OPEN_QUOTE);
    }

    @Override
    public Character delimiter() {
        return dialect.delimiter();
    }

    @Override
    public List<String> layout() {
        return dialect.layout();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    /** Gives an empty row no cells. */
    private static final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
        private final boolean padded;
        private final ReadOptions.EmptyCell emptyCell;
        private @Nullable String[] cells = {};
        private int width;
        private int characters;
        private boolean filled;
        private boolean anyQuoted;
        private boolean afterGap;

        Cells(Dialect dialect, ReadOptions.EmptyCell emptyCell) {
            padded = dialect.padded();
            this.emptyCell = emptyCell;
        }

        @Override
        protected void handleBegin(long startingLineNumber) {
            cells = new String[width];
            width = 0;
            characters = 0;
            filled = false;
            anyQuoted = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            characters += length;
            if (characters > SizeLimits.ROW) {
                throw tooLong();
            }
            if (index >= SizeLimits.COLUMNS) {
                throw SizeLimits.exceeded(
                        "the row has more than %s cells", SizeLimits.COLUMNS, "Check the line ends and the delimiter");
            }
            String text = new String(buffer, offset, length);
            text = padded && !quoted ? text.stripLeading() : text;
            filled = filled || !(text.isBlank() || text.equals(END_OF_FILE));
            anyQuoted |= quoted;
            if (width == cells.length) {
                cells = Arrays.copyOf(cells, 2 * width + 1);
            }
            cells[width++] = text.isEmpty() && !quoted ? null : text;
        }

        @Override
        protected Row buildRecord() {
            // Quotes are how a row of one empty cell, or of empty texts, differs from an empty row.
            boolean kept = filled || (anyQuoted && (width == 1 || emptyCell != ReadOptions.EmptyCell.IS_NULL));
            Row row = new Row(
                    getStartingLineNumber(),
                    kept && width == cells.length ? cells : Arrays.copyOf(cells, kept ? width : 0),
                    afterGap);
            afterGap = !kept;
            return row;
        }
    }

    private static final class EndMarked extends Reader {
        private final Reader text;
        private final Reader mark = new StringReader("\n" + END);
        private boolean ended;

        EndMarked(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = ended ? -1 : text.read(target, offset, length);
            ended = count < 0;
            return ended ? mark.read(target, offset, length) : count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
