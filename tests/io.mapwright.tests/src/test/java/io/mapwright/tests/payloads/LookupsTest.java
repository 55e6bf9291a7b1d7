package io.mapwright.tests.payloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.runtime.design.DataSource;
import io.mapwright.runtime.design.Fitting;
import io.mapwright.runtime.design.Inputs;
import io.mapwright.runtime.design.Load;
import io.mapwright.runtime.design.Run;
import io.mapwright.tests.jdbc.TestDatabase;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What lookups cost, and that batches and the cache change no answer. */
class LookupsTest {
    private static final String MAP = """
            mapwright: 1
            each: row
            inputs: {row: {}}
            outputs: {out: {}}
            actions: [{set: out.id, from: row.code, lookup: {table: codes, match: code}}]
            """;

    private final AtomicInteger searches = new AtomicInteger();

    /** Counts the queries that are prepared to search the table {@code codes}; each is run once. */
    private Database counting(Connection connection) {
        return Database.on((Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, args) -> {
                    if (method.getName().equals("prepareStatement")
                            && args[0].toString().matches("(?is)SELECT .*codes.* WHERE (?!1 = 0$).*")) {
                        searches.incrementAndGet();
                    }
                    try {
                        return method.invoke(connection, args);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    private static MapFile map(String text) throws MapFileException {
        return MapFile.parse(TextFile.of(text), Path.of("test.map.yaml"), 1);
    }

    private static Inputs records(Stream<String> codes) {
        return Inputs.of(DataSource.ofText(
                "in.jsonl",
                codes.map(code -> Json.compact(new RecordValue().put("code", code)))
                        .collect(Collectors.joining("\n"))));
    }

    /** For each code, the id or the code of its error. */
    private List<String> lookUp(TestDatabase db, List<String> codes) throws Exception {
        try (Connection connection = db.connect()) {
            Run run = new Run(
                    Fitting.forRun(map(MAP), counting(connection), warning -> {}),
                    records(codes.stream()),
                    warning -> {});
            Map<Integer, String> failures = new TreeMap<>();
            run.rejectInto((input, failure) ->
                    failures.put((int) failure.record() - 1, failure.code().toString()));
            var out = new ByteArrayOutputStream();
            run.write(out, null);
            Iterator<String> ids = out.toString(UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\\D", ""))
                    .iterator();
            return IntStream.range(0, codes.size())
                    .mapToObj(i -> failures.containsKey(i) ? failures.get(i) : ids.next())
                    .toList();
        }
    }

    private static void fill(TestDatabase db, String type, List<String> codes) throws SQLException {
        db.execute(
                "create table codes (id integer primary key, code " + type + "); create index by_code on codes (code)");
        try (Connection connection = db.connect();
                PreparedStatement insert = connection.prepareStatement("insert into codes values (?, ?)")) {
            for (int i = 0; i < codes.size(); i++) {
                insert.setInt(1, i);
                insert.setString(2, codes.get(i));
                insert.addBatch();
            }
            insert.executeBatch();
            connection.commit();
        }
    }

    private static List<String> codes(int count, int distinct) {
        return IntStream.range(0, count).mapToObj(i -> "c" + i % distinct).toList();
    }

    private static List<String> ids(List<String> codes) {
        return codes.stream().map(code -> code.substring(1)).toList();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aHundredThousandRecordsAgainstAHundredRowsCostOneQuery(TestDatabase.Kind kind) throws Exception {
        try (var db = new TestDatabase(kind)) {
            fill(db, "varchar(10)", codes(100, 100));
            List<String> codes = codes(100_000, 100);
            assertThat(lookUp(db, codes)).isEqualTo(ids(codes));
            assertThat(searches).hasValue(1);
        }
    }

    @Test
    void distinctKeysGoInBatchesAndTheCacheForgetsTheOldest() throws Exception {
        try (var db = new TestDatabase(TestDatabase.Kind.SQLITE)) {
            fill(db, "varchar(10)", codes(100_000, 100_000));
            List<String> codes = codes(100_000, 100_000);
            assertThat(lookUp(db, codes)).isEqualTo(ids(codes));
            assertThat(searches.getAndSet(0)).isEqualTo(391);

            lookUp(
                    db,
                    Stream.concat(codes.stream(), codes.subList(80_000, 100_000).stream())
                            .toList());
            assertThat(searches.getAndSet(0)).as("with the newest keys again").isEqualTo(391);
            lookUp(
                    db,
                    Stream.concat(codes.stream(), codes.subList(0, 20_000).stream())
                            .toList());
            assertThat(searches.get()).as("with the oldest keys again").isGreaterThan(460);
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void batchesAnswerAsOnePlainQueryForEachKeyWould(TestDatabase.Kind kind) throws Exception {
        Random random = new Random(6);
        Supplier<String> word = () -> random.ints(1 + random.nextInt(3), 0, 9)
                .mapToObj(i -> "aAbBéE' %".substring(i, i + 1))
                .collect(Collectors.joining());
        try (var db = new TestDatabase(kind)) {
            String type = switch (kind) {
                case H2 -> "varchar_ignorecase(5)";
                case SQLITE -> "varchar(5) collate nocase";
                case POSTGRESQL -> "char(5)";
                case MARIADB -> "varchar(5) collate utf8mb4_general_ci";
            };
            fill(db, type, Stream.generate(word).limit(60).toList());
            List<String> keys = Stream.generate(word).limit(1500).toList();
            Map<String, String> plain = new HashMap<>();
            for (String key : new HashSet<>(keys)) {
                List<String> rows = db.query("select id from codes where code = '" + key.replace("'", "''") + "'");
                plain.put(
                        key, rows.isEmpty() ? "LOOKUP-NOT-FOUND" : rows.size() > 1 ? "LOOKUP-AMBIGUOUS" : rows.get(0));
            }
            assertThat(plain.values())
                    .contains("LOOKUP-NOT-FOUND", "LOOKUP-AMBIGUOUS")
                    .anyMatch(id -> id.matches("\\d+"));
            assertThat(lookUp(db, keys)).isEqualTo(keys.stream().map(plain::get).toList());
            assertThat(searches.get()).isLessThan(40);
        }
    }

    @Test
    void aTextThatIsNoValueOfAnEnumIsNotFoundAndSpoilsNothing() throws Exception {
        try (var db = new TestDatabase(TestDatabase.Kind.POSTGRESQL)) {
            db.execute("create type size as enum ('S', 'L'); create table codes (id integer primary key, code size);"
                    + "insert into codes values (1, 'S'), (2, 'L')");
            assertThat(lookUp(db, List.of("L", "XXL", "S"))).containsExactly("2", "LOOKUP-NOT-FOUND", "1");
        }
    }

    @Test
    void aLoadCachesItsLookupsAndTheRowsOfItsOwnTableThatCannotChange() throws Exception {
        try (var db = new TestDatabase(TestDatabase.Kind.H2);
                Connection connection = db.connect()) {
            fill(db, "varchar(10)", codes(100, 100));
            db.execute("create table task (id " + db.identity()
                    + ", name varchar(10) unique, code_id integer references codes,"
                    + " parent_id integer references task)");
            String records = IntStream.range(0, 20_000)
                    .mapToObj(i -> "{N: t" + i + ", C: c" + i % 100 + (i == 0 ? "" : ", P: t0") + "}")
                    .collect(Collectors.joining(",", "[", "]"));
            MapFile payload = map(Shifts.payload("[[N, name], [C, code_id, code], [P, parent_id, name]]", records));
            Load.of(payload)
                    .run(
                            counting(connection),
                            new Inputs(null, Map.of(), new RecordValue()),
                            LoadOptions.DEFAULT,
                            warning -> {});
            assertThat(searches).hasValue(1);
            assertThat(db.query("select count(*), count(parent_id), sum(code_id) from task"))
                    .containsExactly("20000|19999|990000");
        }
    }

    @Test
    void aFaultAfterRecordsThatWaitDoesNotOvertakeThem() throws Exception {
        try (var db = new TestDatabase(TestDatabase.Kind.H2);
                Database database = db.open()) {
            fill(db, "varchar(10)", codes(2, 2));
            Inputs inputs = Inputs.of(DataSource.ofText("in.json", "[{\"code\": \"c1\"}, {\"code\": \"no\"}, {"));
            Run run = new Run(Fitting.forRun(map(MAP), database, warning -> {}), inputs, warning -> {});
            assertThatThrownBy(() -> run.write(new ByteArrayOutputStream(), null))
                    .hasMessageContaining("LOOKUP-NOT-FOUND record 2");
        }
    }

    @Test
    void aFailingDatabaseIsNoBadRecord() throws Exception {
        try (var db = new TestDatabase(TestDatabase.Kind.H2);
                Database database = db.open()) {
            fill(db, "varchar(10)", codes(2, 2));
            Run run =
                    new Run(Fitting.forRun(map(MAP), database, warning -> {}), records(Stream.of("c1")), warning -> {});
            run.rejectInto((input, failure) -> {});
            db.execute("drop table codes");
            assertThatThrownBy(() -> run.write(new ByteArrayOutputStream(), null))
                    .hasMessageContaining("DATABASE-ERROR cannot search codes.code");
        }
    }
}
