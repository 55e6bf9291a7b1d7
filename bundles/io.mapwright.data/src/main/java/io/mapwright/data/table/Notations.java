package io.mapwright.data.table;

import io.mapwright.data.Notation;
import io.mapwright.data.Notation.DateOrder;
import io.mapwright.data.Notation.Mark;
import io.mapwright.data.NumberSpelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells how each column spells numbers and dates, from those of its cells that can be read in only one way. */
final class Notations {
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})([-/.]|\\. )(\\d{1,2})\\2\\d{4}\\b");
    private static final int MONTHS = 12;

    private final List<Evidence> columns = new ArrayList<>();
    private final Evidence whole = new Evidence();

    /** The decimal marks of cells that have a thousands separator too, and so can be nothing but numbers. */
    private final Set<Mark> certain = EnumSet.noneOf(Mark.class);

    private final Notation given;
    private final @Nullable Character delimiter;

    private static final class Evidence {
        final Set<Mark> marks = EnumSet.noneOf(Mark.class);
        final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
        final Set<String> currencies = new HashSet<>();
    }

    Notations(Iterable<Row> rows, int width, Notation given, @Nullable Character delimiter) {
        this.given = given;
        this.delimiter = delimiter;
        for (int column = 0; column < width; column++) {
            Evidence evidence = new Evidence();
            for (Row row : rows) {
                if (!row.isStored(column) && hasSigns(row.text(column))) {
                    String text = row.text(column).strip();
                    String currency = NumberSpelling.currency(text);
                    if (!currency.isEmpty()) {
                        evidence.currencies.add(currency);
                    }
                    weigh(currency.isEmpty() ? text : NumberSpelling.withoutCurrency(text), evidence);
                }
            }
            columns.add(evidence);
        }
    }

    /** Letters and digits alone show nothing, and most cells have no more. */
    private static boolean hasSigns(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' || (c < 'a' && c > 'Z') || (c < 'A' && c > '9') || c < '0') {
                return true;
            }
        }
        return false;
    }

    private void weigh(String text, Evidence column) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return;
        }
        Matcher date = DATE.matcher(text);
        if (date.lookingAt()) {
            boolean dayFirst = Integer.parseInt(date.group(1)) > MONTHS;
            if (dayFirst != Integer.parseInt(date.group(3)) > MONTHS) {
                column.orders.add(dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
                whole.orders.addAll(column.orders);
            }
        } else if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
            boolean point = NumberSpelling.read(text, '.') != null;
            if (point != (NumberSpelling.read(text, ',') != null)) {
                Mark mark = point ? Mark.POINT : Mark.COMMA;
                column.marks.add(mark);
                // 10.200.100.100 may be an address, so only a fraction speaks for other columns.
                if (text.indexOf(point ? '.' : ',') >= 0) {
                    whole.marks.add(mark);
                }
                if (text.indexOf('.') >= 0 && text.indexOf(',') >= 0) {
                    certain.add(mark);
                }
            }
        }
    }

    Notation of(int column) {
        Evidence own = columns.get(column);
        Set<DateOrder> orders = own.orders.isEmpty() ? whole.orders : own.orders;
        DateOrder order = orders.size() == 1 ? orders.iterator().next() : DateOrder.UNKNOWN;
        return new Notation(
                given.mark() != Mark.UNKNOWN ? given.mark() : mark(own.marks),
                given.order() != DateOrder.UNKNOWN ? given.order() : order,
                own.currencies.size() == 1 ? own.currencies.iterator().next() : "");
    }

    /** Other columns count only where the delimiter agrees with them: 1,2 may be a list, and 1.2 a version. */
    private Mark mark(Set<Mark> own) {
        if (!own.isEmpty()) {
            return own.size() == 1 ? own.iterator().next() : Mark.UNKNOWN;
        }
        if (certain.size() == 1 && whole.marks.equals(certain)) {
            return certain.iterator().next();
        }
        boolean points = whole.marks.contains(Mark.POINT);
        boolean semicolons = Objects.equals(delimiter, ';');
        if (whole.marks.contains(Mark.COMMA)) {
            return semicolons && !points ? Mark.COMMA : Mark.UNKNOWN;
        }
        return Objects.equals(delimiter, ',') || (points && !semicolons) ? Mark.LIKELY_POINT : Mark.UNKNOWN;
    }

    List<String> layout() {
        List<Notation> all =
                IntStream.range(0, columns.size()).mapToObj(this::of).toList();
        List<String> facts = new ArrayList<>();
        if (all.stream().anyMatch(notation -> notation.mark() == Mark.COMMA)) {
            facts.add("decimal comma");
        }
        if (all.stream().anyMatch(notation -> notation.order() == DateOrder.DAY_FIRST)) {
            facts.add("day first");
        }
        if (all.stream().anyMatch(notation -> notation.order() == DateOrder.MONTH_FIRST)) {
            facts.add("month first");
        }
        return facts;
    }
}
