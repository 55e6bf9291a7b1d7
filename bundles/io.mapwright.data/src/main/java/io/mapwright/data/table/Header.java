package io.mapwright.data.table;

import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.Json;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.TextValue;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows, and tells which column of the schema each of its cells names. */
final class Header {
    /** A header that the map does not place is looked for in so many rows. */
    static final int SEARCHED_ROWS = 30;

    static final int LETTERS = 26;

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0\\u200b\\ufeff]");
    private static final Pattern FIGURE = Pattern.compile("[-+(]?\\d[-\\d.,:/ T)]*");

    private Header() {}

    /** The row that the map names, else the one with most of the names it knows, else the one below any title. */
    static @Nullable Row find(List<Row> rows, boolean sheet, ReadOptions options) {
        List<String> given = options.table().names();
        if (given != null) {
            return madeUp(given, sheet ? rows : rows.subList(0, Math.min(1, rows.size())));
        }
        int line = options.table().headerRow();
        if (line > 0) {
            return rows.stream().filter(row -> row.line() == line).findFirst().orElse(null);
        }
        if (rows.isEmpty()) {
            return null;
        }
        if (known(rows.get(0), options) == rows.get(0).width() && rows.get(0).filled() > 1) {
            return rows.get(0);
        }
        List<Row> first = rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS));
        Row best = belowTitle(first);
        int most = known(best, options);
        for (Row row : first) {
            int known = known(row, options);
            if (known > most) {
                best = row;
                most = known;
            }
        }
        return best;
    }

    /** Stands above the first row. A sheet leaves out the empty cells that end a row, so there the widest counts. */
    private static Row madeUp(List<String> names, List<Row> rows) {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        List<Row.@Nullable Cell> cells = new ArrayList<>();
        for (int column = 0; column < Math.max(width, names.size()); column++) {
            cells.add(Row.Cell.of(column < names.size() ? names.get(column) : letters(column)));
        }
        return new Row(0, cells, false);
    }

    /** What a spreadsheet calls a column, from 0. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** Whether a row has a date or an amount. A whole number may well be a name, as a year is. */
    static boolean looksLikeRecord(Row row) {
        return row.texts().stream()
                .map(String::strip)
                .anyMatch(text -> FIGURE.matcher(text).matches() && !text.matches("\\d+"));
    }

    /** A title is much narrower than the header, or narrower and set apart. */
    private static Row belowTitle(List<Row> rows) {
        Row header = rows.get(0);
        int widest = 0;
        for (Row row : rows) {
            int filled = row.filled();
            if (filled > widest
                    && (row.afterGap() || filled >= 2 * widest)
                    && row.texts().stream()
                            .noneMatch(text -> FIGURE.matcher(text.strip()).matches())) {
                header = row;
            }
            widest = Math.max(widest, filled);
        }
        return header;
    }

    /** How many of the schema's names the row has. */
    static int known(Row row, ReadOptions options) {
        if (options.columns().isEmpty()) {
            return 0;
        }
        Set<String> names = row.texts().stream().map(Header::loosely).collect(Collectors.toSet());
        return (int) options.columns().stream()
                .filter(name -> names.contains(loosely(name)))
                .count();
    }

    /** The key of each column. A cell that differs from one of the schema's names only in case or spaces takes it. */
    static List<String> keys(Row header, ReadOptions options, String remedy) {
        List<String> cells = header.texts();
        Set<String> exact = new HashSet<>(cells);
        Set<String> columns = new HashSet<>(options.columns());
        Map<String, List<String>> unclaimed = options.columns().stream()
                .filter(column -> !exact.contains(column))
                .collect(Collectors.groupingBy(Header::loosely));
        List<String> keys = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String cell : cells) {
            List<String> alike = unclaimed.getOrDefault(loosely(cell), List.of());
            String key = columns.contains(cell) ? cell : alike.size() == 1 ? alike.get(0) : cell.strip();
            keys.add(key.isEmpty() ? key : numbered(key, taken, header, options));
        }
        List<String> missing = options.needed().stream()
                .filter(name -> !taken.contains(name))
                .sorted()
                .toList();
        if (!missing.isEmpty() && (header.line() > 0 || !cells.isEmpty())) {
            throw new DataException(
                            ErrorCode.MALFORMED_INPUT,
                            "the header lacks " + names(missing) + ", which the map reads. It has " + names(cells)
                                    + ". " + remedy)
                    .atLine(header.line(), 0);
        }
        return keys;
    }

    /** Banks repeat a name, such as that of the currency after each amount. A map that reads it must know of both. */
    private static String numbered(String name, Set<String> taken, Row header, ReadOptions options) {
        String key = name;
        for (int n = 2; !taken.add(key); n++) {
            key = name + " (" + n + ")";
        }
        if (!key.equals(name)
                && options.needed().contains(name)
                && !options.columns().contains(key)) {
            throw new DataException(
                            ErrorCode.MALFORMED_INPUT,
                            "the header has the column \"" + name
                                    + "\" twice. Rename one, or give the schema a field \"" + key
                                    + "\" for the later one")
                    .atLine(header.line(), 0);
        }
        return key;
    }

    static String names(List<String> names) {
        return names.stream().map(name -> Json.brief(new TextValue(name))).collect(Collectors.joining(", "));
    }

    private static String loosely(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return SPACES.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
