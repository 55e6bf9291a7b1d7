package io.mapwright.data.table;

import io.mapwright.data.DataException;
import io.mapwright.data.ReadOptions;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How delimited text separates its cells.
 *
 * @param announced whether its first line is no row, but says {@code sep=;}
 * @param padded whether a space follows each delimiter
 */
record Dialect(char delimiter, boolean announced, boolean padded) {
    private static final String USUAL = ",;\t|";
    private static final Pattern ANNOUNCEMENT = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*[\r\n]");

    /** A delimiter, tried on the first lines. */
    private record Trial(char delimiter, int known, int evenRows, int width, boolean padded) {}

    static Dialect of(String start, ReadOptions options) {
        Matcher announcement = ANNOUNCEMENT.matcher(start);
        boolean announced = announcement.lookingAt();
        String rest = announced ? start.substring(announcement.end()) : start;
        String candidates = options.delimiter() != null
                ? options.delimiter().toString()
                : announced ? announcement.group(1) : USUAL;
        Trial best = trial(candidates.charAt(0), rest, options);
        Comparator<Trial> order = Comparator.comparingInt(Trial::known)
                .thenComparingInt(Trial::evenRows)
                .thenComparingInt(trial -> options.table().names() == null ? trial.width : 0)
                // Cells hold commas much more often than they hold the others.
                .thenComparing(trial -> trial.evenRows > 0 && trial.delimiter != ',');
        for (char candidate : candidates.substring(1).toCharArray()) {
            Trial trial = rest.indexOf(candidate) < 0 ? best : trial(candidate, rest, options);
            best = order.compare(trial, best) > 0 ? trial : best;
        }
        return new Dialect(best.delimiter, announced, best.padded);
    }

    /** The right delimiter brings out the names that the map knows, and rows as wide as the header. */
    private static Trial trial(char delimiter, String start, ReadOptions options) {
        List<Row> rows = new ArrayList<>();
        Dialect dialect = new Dialect(delimiter, false, false);
        CsvRows csv = new CsvRows(new StringReader(start), dialect, ReadOptions.EmptyCell.IS_NULL);
        try {
            for (Row row = csv.next(); row != null; row = csv.next()) {
                rows.add(row);
            }
        } catch (IOException | DataException misfit) {
            // The rows before it are all that speaks for this delimiter.
        }
        Row header = Header.find(rows, false, options);
        if (header == null) {
            return new Trial(delimiter, 0, 0, 0, false);
        }
        int width = header.width();
        int known = header.line() == 0 ? 0 : Header.known(header, options);
        long even = rows.stream().filter(row -> row.width() == width).count();
        boolean padded = width > 1
                && !header.text(0).startsWith(" ")
                && header.texts().stream().skip(1).allMatch(name -> name.startsWith(" "));
        return new Trial(delimiter, known, width > 1 ? (int) even : 0, width, padded);
    }

    List<String> layout() {
        return switch (delimiter) {
            case ',' -> List.of();
            case ';' -> List.of("semicolons");
            case '\t' -> List.of("tabs");
            default -> List.of("delimiter " + delimiter);
        };
    }
}
