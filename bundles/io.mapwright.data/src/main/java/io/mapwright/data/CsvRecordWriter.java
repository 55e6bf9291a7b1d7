package io.mapwright.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes delimited text in UTF-8 with a header. A nested field is a column named by its path. */
public final class CsvRecordWriter implements RecordWriter {
    /** Signed numbers and phone numbers start like formulas but cannot call anything. */
    private static final Pattern HARMLESS = Pattern.compile("[-+][0-9 .,()/-]*|[-+][0-9.]+[eE][-+]?[0-9]+");

    private final CsvWriter csv;
    private final Columns columns;
    private final @Nullable Consumer<String> guardWarnings;
    private final Set<String> guarded = new HashSet<>();
    private @Nullable List<String> header;

    /**
     * @param closed whether {@code columns} is complete; if not, the first record may add to it
     * @param guardWarnings told once a column about formulas being guarded; null writes them as they are
     */
    public CsvRecordWriter(
            OutputStream out,
            char delimiter,
            List<String> columns,
            boolean closed,
            @Nullable Consumer<String> guardWarnings) {
        this.csv = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .quoteStrategy(QuoteStrategies.EMPTY)
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, UTF_8));
        this.columns = new Columns(columns, closed);
        this.guardWarnings = guardWarnings;
    }

    @Override
    public void write(Value record) {
        List<List<Value>> rows = columns.rows(record);
        rows.forEach(this::check);
        for (List<Value> cells : rows) {
            List<String> names = start();
            List<@Nullable String> texts = new ArrayList<>(cells.size());
            for (int i = 0; i < cells.size(); i++) {
                Value cell = cells.get(i);
                // A row of one empty cell would otherwise be a blank line, which readers skip.
                texts.add(cell instanceof Nothing ? cells.size() == 1 ? "" : null : spell(names.get(i), cell));
            }
            csv.writeRecord(texts);
        }
    }

    private void check(List<Value> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof TextValue text && !Surrogates.arePaired(text.text())) {
                throw Surrogates.refusal(text.text()).inField(columns.names().get(i));
            }
        }
    }

    private String spell(String column, Value cell) {
        String text = cell.text();
        if (guardWarnings == null || !(cell instanceof TextValue) || !isFormula(text)) {
            return text;
        }
        if (guarded.add(column)) {
            guardWarnings.accept(
                    column + ": a spreadsheet would run " + Json.brief(cell)
                            + " as a formula, so such cells get a leading apostrophe. \"formulas: keep\" on the output turns that off");
        }
        return "'" + text;
    }

    private static boolean isFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !HARMLESS.matcher(start).matches();
    }

    private List<String> start() {
        if (header == null) {
            header = columns.names();
            if (!header.isEmpty()) {
                csv.writeRecord(header.stream()
                        .map(name -> spell(name, new TextValue(name)))
                        .toList());
            }
        }
        return header;
    }

    @Override
    public void finish() throws IOException {
        start();
        csv.flush();
    }
}
