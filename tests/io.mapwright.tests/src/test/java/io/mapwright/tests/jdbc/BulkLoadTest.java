package io.mapwright.tests.jdbc;

import static io.mapwright.jdbc.LoadOptions.DEFAULT;
import static io.mapwright.tests.jdbc.Rows.record;
import static io.mapwright.tests.jdbc.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.Value;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.jdbc.TableLoader;
import io.mapwright.jdbc.TablePlan;
import io.mapwright.jdbc.TableRow;
import io.mapwright.jdbc.WriteRule;
import io.mapwright.jdbc.WriteRule.Strategy;
import io.mapwright.tests.jdbc.AwkwardRows.Column;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds PostgreSQL's COPY and array joins, sent in the background, against one plain statement for each row. */
class BulkLoadTest {
    private static final List<Column> ALL = Stream.concat(AwkwardRows.PLAIN.stream(), AwkwardRows.OTHERS.stream())
            .toList();
    private static final List<Column> BINARY = Stream.concat(
                    AwkwardRows.PLAIN.stream(), AwkwardRows.OTHERS.stream().limit(2))
            .toList();
    private static final String COPIED = "select count(*) > 0 from t where statement like 'COPY %%(FORMAT %s)'";
    private static final String JOINED = "select count(*) > 0 from t where statement like '%UPDATE %unnest%'";

    /** A generated column is computed by updates too. Its function only claims to be immutable. */
    private static final String NOTE_STATEMENTS = """
            ; create or replace function running(anyelement) returns text immutable language plpgsql
                as 'begin return current_query(); end';
            alter table t add statement text generated always as (running(amount)) stored;
            """;

    private final TestDatabase db;
    private String settings = "";

    BulkLoadTest() throws SQLException {
        db = new TestDatabase(TestDatabase.Kind.POSTGRESQL);
        db.execute(AwkwardRows.TYPES);
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    @ParameterizedTest
    @CsvSource({"1, text", "2, text", "3, binary", "4, binary"})
    void copyStoresAndRejectsWhatInsertsDo(int seed, String format) throws SQLException {
        List<Column> columns = format.equals("text") ? ALL : BINARY;
        Random random = new Random(seed);
        List<TableRow> rows = AwkwardRows.of(random, columns, AwkwardRows.keys(random, 0, 400));

        List<String> result =
                compare(AwkwardRows.table(columns) + NOTE_STATEMENTS, List.of(), WriteRule.INSERT, rows, true);

        assertThat(result).anyMatch(line -> line.contains("is already in the table"));
        assertThat(db.query(COPIED.formatted(format))).containsExactly("t");
    }

    @Test
    void decimalsOfAnyLengthAreStoredAndReportedWithTheirOwnDigits() throws SQLException {
        Random random = new Random(10);
        List<TableRow> rows = rows(600, id -> "{'id': %d, 'exact': %s}".formatted(id, decimal(random)));
        String table =
                "drop table if exists t; create table t (id int primary key, exact numeric check (exact < 1e12))";

        assertThat(compare(table, List.of(), WriteRule.INSERT, rows, true))
                .filteredOn(line -> line.contains("fails the check"))
                .hasSizeBetween(10, 300);
    }

    private static String decimal(Random random) {
        IntFunction<String> digits = count -> random.ints(count, -4, 10)
                .mapToObj(digit -> Integer.toString(Math.max(0, digit)))
                .collect(Collectors.joining());
        String whole = digits.apply(1 + random.nextInt(15)).replaceFirst("^0+(?=.)", "");
        return (random.nextBoolean() ? "-" : "")
                + whole
                + (random.nextInt(4) > 0 ? "." + digits.apply(1 + random.nextInt(13)) : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "extended"})
    void keysOfSeveralColumnsAreToldApartInEitherProtocol(String mode) throws SQLException {
        Random random = new Random(11);
        IntFunction<String> row = n -> "{'amount': %d, 'b': '%s', 'a': '%s'}"
                .formatted(n, "x".repeat(random.nextInt(40)), "x".repeat(random.nextInt(40)));
        String table = "drop table if exists t; create table t (a text, b text, amount int, primary key (a, b))";
        settings = "&preferQueryMode=" + mode;

        assertThat(compare(table, rows(200, row), WriteRule.upsert(Strategy.SELECT_FIRST), rows(600, row), true))
                .anyMatch(line -> line.contains("UPDATED=") && line.contains("INSERTED="));
    }

    /** Rows of such values alone are not kept while they wait, but read back from the bytes for COPY. */
    @ParameterizedTest
    @CsvSource({"true, varchar(3)", "false, varchar(3)", "true, short", "false, short"})
    void rowsThatAreReadBackAreRefusedInTheSameWords(boolean goesOn, String textType) throws SQLException {
        Random random = new Random(8);
        List<Value> days = Stream.of("0001-01-01", "1582-10-10", "2026-12-31", "9999-12-31")
                .<Value>map(day -> DateValue.of(LocalDate.parse(day)))
                .toList();
        List<Column> columns = List.of(
                new Column("words " + textType, "'', ' ', 'a', 'é€', 'N', '\\\\N', '😀', 'abc', 'a\\tb'"),
                new Column("small smallint", "0, -32768, -32767, 32767"),
                new Column("price numeric(4,2)", "0, -0.00, 99.99, -9.9, 1.500, 1e1, 12"),
                new Column("day date", days));
        List<TableRow> rows = AwkwardRows.of(random, columns, AwkwardRows.keys(random, 0, 900));
        String table = AwkwardRows.table(columns)
                + "; alter table t add check (id % 200 <> 7 or (words || small || price || day) is null)";

        assertThat(compare(table, List.of(), WriteRule.INSERT, rows, goesOn))
                .anyMatch(line -> line.contains(goesOn ? "is already in the table" : "stopped"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "grant insert on t to reader",
                "alter table t drop amount",
                "alter table t drop amount, alter other set not null",
                "alter table t drop amount, add check (other % 3 <> 0)",
                "alter table t drop amount, drop constraint t_pkey; create index on t ((1 / (other % 3))); alter table t add primary key (id)",
                "alter table t add check (id <> 333)",
                "alter table t add unique (other)"
            })
    void duplicatesThatAreLookedUpFirstAreRejectedAlike(String change) throws SQLException {
        Random random = new Random(9);
        List<TableRow> rows = rows(
                700,
                n -> random.nextInt(12) > 0
                        ? "{'id': %d, 'other': %d}".formatted(n, 3 * (n % 690) + 1)
                        : "{'id': %d, 'other': %s}".formatted(n - random.nextInt(200), n % 5 == 0 ? null : 9000 + n));

        assertThat(compare(special(change), List.of(), WriteRule.INSERT, rows, true))
                .filteredOn(line -> line.contains("is already in the table") || line.contains("duplicate"))
                .hasSizeGreaterThan(15);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void withoutRejectsTheSameRecordStopsTheLoad(int seed) throws SQLException {
        Random random = new Random(seed);
        List<Column> columns = seed == 4 ? ALL : BINARY;
        List<TableRow> rows = AwkwardRows.of(random, columns, AwkwardRows.keys(random, 0, 400));

        assertThat(compare(AwkwardRows.table(columns), List.of(), WriteRule.INSERT, rows, false))
                .singleElement()
                .asString()
                .startsWith("stopped: record ");
    }

    @ParameterizedTest
    @CsvSource({
        "INSERT_FIRST, text",
        "AUTO, text",
        "UPDATE_FIRST, text",
        "UPDATE_FIRST, binary",
        "SELECT_FIRST, binary",
        "INSERT_ONLY, text",
        "INSERT_ONLY, binary",
        "UPDATE_ONLY, text",
        "UPDATE_ONLY, binary"
    })
    void upsertsComeOutAsOneByOne(Strategy strategy, String format) throws SQLException {
        Random random = new Random(strategy.ordinal());
        List<Column> columns =
                strategy == Strategy.SELECT_FIRST ? AwkwardRows.PLAIN : format.equals("text") ? ALL : BINARY;
        List<TableRow> stored = AwkwardRows.of(random, columns, AwkwardRows.keys(random, 0, 300));
        List<TableRow> rows = AwkwardRows.of(random, columns, AwkwardRows.keys(random, 100, 500));

        compare(AwkwardRows.table(columns) + NOTE_STATEMENTS, stored, WriteRule.upsert(strategy), rows, true);

        assertThat(db.query(JOINED)).containsExactly(strategy == Strategy.INSERT_ONLY ? "f" : "t");
    }

    @Test
    void otherTypesAreComparedAsTheyAreOneByOne() throws SQLException {
        Random random = new Random(7);
        List<TableRow> stored = AwkwardRows.of(random, AwkwardRows.OTHERS, AwkwardRows.keys(random, 0, 100));
        List<TableRow> rows = AwkwardRows.of(random, AwkwardRows.OTHERS, AwkwardRows.keys(random, 0, 100));

        compare(AwkwardRows.table(AwkwardRows.OTHERS), stored, WriteRule.upsert(Strategy.SELECT_FIRST), rows, true);
    }

    /** COPY checks the key after its last row, and so would let a row refer to any later one of its block. */
    @Test
    void aTableThatRefersToItselfIsNotCopied() throws SQLException {
        List<TableRow> rows = rows(60, id -> "{'id': %d, 'other': 1, 'amount': 1}".formatted(id));

        compare(
                special("alter table t add foreign key (other) references t") + NOTE_STATEMENTS,
                List.of(),
                WriteRule.INSERT,
                rows,
                true);

        assertThat(db.query("select distinct left(statement, 6) from t")).containsExactly("INSERT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "create rule twice as on insert to t do also insert into log values (new.id)",
                "alter table t rename to base; create view t as select * from base",
                "create trigger counts after insert on t for each row execute function count_rows()",
                "alter table t alter other type interval year using null",
                "alter table t alter other type oid; alter table t alter amount type oid",
                "alter table t alter id add generated always as identity",
                "drop table t; create table t (id int, other int, amount int) partition by range (id);"
                        + " create table low partition of t for values from (0) to (50)",
                "grant all on t to reader; alter table t enable row level security;"
                        + " create policy everyone on t using (true)"
            })
    void tablesThatCouldTellCopyFromInsertsGetTheSameRows(String change) throws SQLException {
        List<TableRow> rows = rows(60, id -> "{'id': %d, 'other': 1, 'amount': %d}".formatted(id, id == 50 ? -1 : 1));

        compare(special(change), List.of(), WriteRule.INSERT, rows, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "alter table t add unique (other)|",
                "create unique index on t ((other + 0))|",
                "create table heir () inherits (t); insert into heir values (40, 0, 0)|",
                "create trigger counts after update on t for each statement execute function count_rows()|",
                "alter table t alter id type char(4)|\\u0020",
            })
    void tablesThatCouldTellOneUpdateFromManyGetTheSameRows(String change, String padding) throws SQLException {
        // Record 1 is new, and takes a value that record 2 gives up. With padding, the last has the key of the fifth.
        List<TableRow> stored = rows(60, id -> "{'id': %d, 'other': %d}".formatted(id, id));
        List<TableRow> rows = new ArrayList<>(rows(
                60, id -> "{'id': %d, 'other': %d}".formatted(id == 1 ? 99 : id, id == 1 ? 2 : id + 100)));
        if (padding != null) {
            rows.add(row("t", "{'id': '5" + padding + "', 'other': 0}"));
        }

        compare(special(change), stored, WriteRule.upsert(Strategy.SELECT_FIRST), rows, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grant select, insert on t to reader",
                "alter table t alter other set not null, alter other add generated always as identity"
            })
    void anUpsertOfNewRowsNeedsNoRightToUpdate(String change) throws SQLException {
        List<TableRow> rows = rows(60, id -> "{'id': %d, 'other': 1}".formatted(id));

        assertThat(compare(special(change), List.of(), WriteRule.upsert(Strategy.SELECT_FIRST), rows, true))
                .anyMatch(line -> line.contains("INSERTED=60"));
    }

    private static List<TableRow> rows(int count, IntFunction<String> json) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(id -> row("t", json.apply(id)))
                .toList();
    }

    private static String special(String change) {
        return """
                do $$ begin
                  if to_regclass('base') is not null then drop table base cascade; end if;
                  if to_regrole('reader') is null then create role reader; end if;
                  execute format('grant usage on schema %I to reader', current_schema());
                end $$;
                drop table if exists t, log, heir cascade;
                create table t (id int primary key, other int, amount int);
                create table log (n bigint);
                create or replace function count_rows() returns trigger language plpgsql
                  as 'begin insert into log select count(*) from t; return null; end';
                """ + change;
    }

    /** Returns the counts, the failures and the rows, which must be the same both ways. */
    private List<String> compare(
            String tables, List<TableRow> stored, WriteRule rule, List<TableRow> rows, boolean goesOn)
            throws SQLException {
        List<List<String>> results = new ArrayList<>();
        for (int blockSize : new int[] {1, 150}) {
            db.execute(tables);
            Rows.load(db, DEFAULT.withRejects((record, why) -> {}), stored.toArray(TableRow[]::new));
            List<String> result = new ArrayList<>();
            LoadOptions options = DEFAULT.withBlockSize(blockSize)
                    .withRejects(goesOn ? (record, why) -> result.add(why.code() + " " + why.getMessage()) : null);
            result.add(load(options, rule, rows, tables.contains(" on t to reader")));
            result.addAll(contents());
            results.add(result);
        }
        assertThat(results.get(1)).containsExactlyElementsOf(results.get(0));
        return results.get(0);
    }

    private String load(LoadOptions options, WriteRule rule, List<TableRow> rows, boolean asReader) {
        try (Database database = Database.open(db.url() + settings, null, null)) {
            database.execute(asReader ? "set role reader" : "reset role");
            try (TableLoader loader = new TableLoader(database, options)) {
                if (options.blockSize() > 1) {
                    loader.writeInBackground();
                }
                loader.declare("t", new TablePlan("t", rule));
                for (int i = 0; i < rows.size(); i++) {
                    loader.add(record(i + 1, rows.get(i)));
                }
                return loader.finish().toString();
            }
        } catch (DataException e) {
            return "stopped: record " + e.record() + " " + e.getMessage();
        }
    }

    private List<String> contents() throws SQLException {
        String columns = db.query(
                        "select string_agg(attname, ', ') from pg_attribute"
                                + " where attrelid = 't'::regclass and attnum > 0 and not attisdropped and attname <> 'statement'")
                .get(0);
        List<String> contents = db.query("select row(" + columns + ")::text from t order by 1");
        if (db.query("select to_regclass('log') is not null").contains("t")) {
            contents.addAll(db.query("select 'log ' || count(*) from log"));
        }
        return contents;
    }
}
