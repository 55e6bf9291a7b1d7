package io.mapwright.data;

import io.mapwright.data.table.SheetText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes one sheet with a header. Text is always a text cell, and so is whatever a sheet would round or shift. */
public final class XlsxWriter implements RecordWriter {
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final int MAX_DIGITS = 15;
    private static final int MAX_DECIMALS = 30;
    private static final int CELLS_HELD = 10_000;
    private static final double NANOS_A_DAY = Duration.ofDays(1).toNanos();

    /** Spreadsheets disagree about the days before it. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private final OutputStream out;
    private final Workbook workbook;
    private final Worksheet sheet;
    private final Columns columns;
    private int row;
    private int held;

    /** @param closed whether {@code columns} is complete; if not, the first record may add to it */
    public XlsxWriter(OutputStream out, String sheetName, List<String> columns, boolean closed) {
        this.out = out;
        this.columns = new Columns(columns, closed);
        workbook = new Workbook(out, "Mapwright", null);
        sheet = workbook.newWorksheet(sheetName.isBlank() ? "Sheet1" : sheetName);
    }

    @Override
    public void write(Value record) throws IOException {
        List<List<Value>> rows = columns.rows(record);
        if (Math.max(row, 1) + rows.size() > Worksheet.MAX_ROWS) {
            throw new DataException(
                    ErrorCode.INVALID_OUTPUT, "the sheet is full: it holds 1,048,575 rows and a header. Write CSV");
        }
        rows.forEach(this::check);
        for (List<Value> cells : rows) {
            start();
            for (int column = 0; column < cells.size(); column++) {
                cell(column, cells.get(column));
            }
            row++;
            held += cells.size();
            if (held >= CELLS_HELD) {
                sheet.flush();
                held = 0;
            }
        }
    }

    private void check(List<Value> cells) {
        if (cells.size() > Worksheet.MAX_COLS) {
            throw new DataException(ErrorCode.INVALID_OUTPUT, "a sheet holds 16,384 columns at most. Write JSON");
        }
        for (int i = 0; i < cells.size(); i++) {
            Value cell = cells.get(i);
            if ((cell instanceof TextValue || cell instanceof JavaValue)
                    && cell.text().length() > MAX_CELL_LENGTH) {
                throw new DataException(
                                ErrorCode.STRING_TOO_LONG,
                                Json.brief(cell) + " is longer than the 32,767 characters of a cell."
                                        + " Cut it with maxLength and truncate, or write CSV")
                        .inField(columns.names().get(i));
            }
        }
    }

    private void start() {
        if (row == 0) {
            List<String> names = columns.names();
            for (int column = 0; column < names.size(); column++) {
                text(column, names.get(column));
                sheet.style(0, column).bold().set();
                // A date or a number that does not fit shows as ####.
                sheet.width(column, Math.min(60, Math.max(20, names.get(column).length() + 2)));
            }
            sheet.freezePane(0, 1);
            row++;
        }
    }

    private void cell(int column, Value value) {
        if (value instanceof BooleanValue) {
            sheet.value(row, column, value == BooleanValue.TRUE);
        } else if (value instanceof NumberValue number) {
            number(column, number);
        } else if (value instanceof DateValue date) {
            date(column, date);
        } else if (!(value instanceof Nothing)) {
            text(column, value.text());
        }
    }

    /** Inline, since shared texts would all stay in memory. Only rich text keeps the spaces at its ends. */
    private void text(int column, String text) {
        String escaped = SheetText.escape(text);
        if (escaped.equals(escaped.strip())) {
            sheet.inlineString(row, column, escaped);
        } else {
            sheet.inlineString(
                    row, column, RichText.builder().run(escaped).end().build());
        }
    }

    private void number(int column, NumberValue value) {
        BigDecimal number = value.text().matches(".*[eE].{4,}") ? null : value.decimal();
        if (number == null
                || number.precision() > MAX_DIGITS
                || number.scale() > MAX_DECIMALS
                || number.precision() - number.scale() > MAX_DIGITS) {
            text(column, value.text());
            return;
        }
        sheet.value(row, column, number);
        // The general format would hide trailing zeros, and shorten a long number.
        if (number.scale() > 0 && value.text().endsWith("0") || value.text().length() > 11) {
            format(column, number.scale() > 0 ? "0." + "0".repeat(number.scale()) : "0");
        }
    }

    private void date(int column, DateValue value) {
        Temporal temporal = value.temporal();
        if (temporal instanceof LocalDate day && fits(day)) {
            sheet.value(row, column, day);
            format(column, "yyyy-mm-dd");
        } else if (temporal instanceof LocalDateTime moment && fits(moment.toLocalDate()) && moment.getNano() == 0) {
            sheet.value(row, column, moment);
            format(column, "yyyy-mm-dd hh:mm:ss");
        } else if (temporal instanceof LocalTime time && time.getNano() == 0) {
            sheet.value(row, column, time.toNanoOfDay() / NANOS_A_DAY);
            format(column, "hh:mm:ss");
        } else {
            text(column, value.text());
        }
    }

    private static boolean fits(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && day.getYear() <= 9999;
    }

    private void format(int column, String format) {
        sheet.style(row, column).format(format).set();
    }

    @Override
    public void finish() throws IOException {
        start();
        workbook.finish();
        out.flush();
    }
}
