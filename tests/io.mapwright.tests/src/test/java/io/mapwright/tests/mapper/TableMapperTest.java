package io.mapwright.tests.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.mapwright.jdbc.Database;
import io.mapwright.runtime.BulkWriter;
import io.mapwright.runtime.Field;
import io.mapwright.runtime.MappedRecords;
import io.mapwright.runtime.MapperBuilder;
import io.mapwright.runtime.MapwrightException;
import io.mapwright.runtime.QueryMapper;
import io.mapwright.runtime.RecordMapper;
import io.mapwright.runtime.Selection;
import io.mapwright.runtime.TableMapper;
import io.mapwright.runtime.UpsertStrategy;
import io.mapwright.tests.jdbc.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Writing and reading tables through the Java API, on each database. */
class TableMapperTest {
    private TestDatabase database;
    private Connection connection;

    private void open(TestDatabase.Kind kind) throws SQLException {
        database = new TestDatabase(kind);
        database.execute("create table item (id int not null primary key, name varchar(3), n integer default 9)");
        connection = database.connect();
    }

    @AfterEach
    void close() throws SQLException {
        try (TestDatabase closing = database) {
            connection.rollback();
            connection.close();
        }
    }

    private static MapwrightException failure(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return catchThrowableOfType(MapwrightException.class, call);
    }

    private static MapperBuilder ids() {
        return RecordMapper.builder().field("ID", Field.from("id"));
    }

    private static List<Map<String, Object>> records(int... ids) {
        return IntStream.of(ids)
                .mapToObj(id -> Map.<String, Object>of("id", id))
                .toList();
    }

    private List<String> committed() throws SQLException {
        return database.query("select id from item order by id");
    }

    @Test
    void theRowCallbackCanBeSetLaterAndSeesSequenceValues() throws Exception {
        open(TestDatabase.Kind.H2);
        database.execute("create sequence ids start with 5");
        List<Object> seen = new ArrayList<>();
        try (TableMapper mapper =
                RecordMapper.builder().field("id", Field.sequence("ids")).into(connection, "item")) {
            assertThat(mapper.getReturning()).containsExactly("id");
            mapper.insertRow(Map.of());
            mapper.setRowCode(row -> seen.add(row.get("id")));
            mapper.insertRow(Map.of());
            mapper.setRowCode(null);
            mapper.insertRow(Map.of());
        }
        assertThat(seen).containsExactly(6L);
    }

    @Test
    void anUpsertMustWriteItsKey() throws Exception {
        open(TestDatabase.Kind.H2);
        database.execute("alter table item add unique (n)");

        assertThat(failure(() -> ids().option("upsert", true)
                        .option("upsert_key", List.of("n"))
                        .into(connection, "item")))
                .hasMessageContainingAll("UPSERT-ERROR", "item.n", "no action writes it");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void theColumnsSupplyTypesAndLengthsInCharacters(TestDatabase.Kind kind) throws Exception {
        open(kind);
        try (TableMapper mapper =
                ids().field("name", Field.sameName().truncate()).into(connection, "item")) {
            assertThat(mapper.insertRow(Map.of("id", "1", "name", "äöüß"))).isEqualTo(Map.of("ID", 1L, "name", "äöü"));
            MapwrightException missing = failure(() -> mapper.insertRow(Map.of()));
            assertThat(missing.code()).isEqualTo("MISSING-INPUT");
            assertThat(missing).hasMessageContaining("table item in jdbc:");
            assertThat(mapper.getDescriptions().get("name")).endsWith("(3)");
            mapper.commit();
        }
        assertThat(database.query("select * from item")).containsExactly("1|äöü|9");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aFieldMayNotContradictItsColumn(TestDatabase.Kind kind) throws Exception {
        open(kind);
        for (Map<String, ?> fields : List.<Map<String, ?>>of(
                Map.of("nope", true),
                Map.of("name", Map.of("type", "date")),
                Map.of("name", Map.of("maxlen", 4)),
                Map.of("ID", Map.of("mand", false)))) {
            assertThat(failure(() -> ids().fields(fields).into(connection, "item"))
                            .code())
                    .as("%s", fields)
                    .isEqualTo("MAP-ERROR");
        }
        assertThat(failure(() -> ids().option("insert_block", 0).into(connection, "item"))
                        .code())
                .isEqualTo("MAP-ERROR");
        assertThat(failure(() -> ids().option("upsert_strategy", 7).into(connection, "item"))
                        .code())
                .isEqualTo("MAP-ERROR");
        assertThat(failure(() -> ids().into(connection, "nope")).code()).isEqualTo("TABLE-ERROR");
        ids().field("name", Field.sameName().maxBytes(2))
                .into(connection, "item")
                .close();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void anIdentityMapTakesOverrides(TestDatabase.Kind kind) throws Exception {
        open(kind);
        try (TableMapper mapper =
                RecordMapper.builder().field("NAME", Field.constant("x")).identityInto(connection, "item")) {
            mapper.insertRow(Map.of("id", "1", "name", "ignored"));
            mapper.commit();
        }
        assertThat(database.query("select * from item")).containsExactly("1|x|null");
        assertThat(failure(() -> RecordMapper.builder()
                                .field("name", Field.from("label"))
                                .identityInto(connection, "item"))
                        .code())
                .isEqualTo("MAP-ERROR");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aFailedWriteBlocksTheMapperUntilItIsRolledBack(TestDatabase.Kind kind) throws Exception {
        open(kind);
        try (TableMapper mapper = ids().option("insert_block", 2).into(connection, "item")) {
            assertThat(mapper.queueData(records(1, 2, 3)).orElseThrow().columns())
                    .isEqualTo(Map.of("ID", List.of(1L, 2L)));
            MapwrightException duplicate = failure(() -> mapper.queueData(Map.of("id", 1)));
            assertThat(duplicate.code()).isEqualTo("DATABASE-ERROR");
            assertThat(duplicate.record()).isEqualTo(4);
            assertThat(duplicate.sqlState().orElseThrow()).startsWith("23");
            assertThat(mapper.mapper().getCount()).isZero();
            assertThat(failure(mapper::commit).code()).isEqualTo("BLOCK-ERROR");
            mapper.rollback();
            mapper.queueData(records(7));
            mapper.commit();
        }
        assertThat(committed()).containsExactly("7");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aBadBatchQueuesNothingAndABadListItsFirstRows(TestDatabase.Kind kind) throws Exception {
        open(kind);
        try (TableMapper mapper = ids().into(connection, "item")) {
            assertThat(failure(() -> mapper.queueData(Map.of("id", List.of(1, "x"))))
                            .record())
                    .isEqualTo(2);
            assertThat(failure(() -> mapper.queueData(List.of(Map.of("id", 2), Map.of("id", "x"))))
                            .code())
                    .isEqualTo("INVALID-INTEGER");
            assertThat(mapper.mapper().getCount()).isEqualTo(1);
            mapper.commit();
        }
        assertThat(committed()).containsExactly("2");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void generatedKeysReachTheRowCallbackInOrder(TestDatabase.Kind kind) throws Exception {
        open(kind);
        database.execute("create table auto (id " + database.identity() + ", name varchar(9))");
        List<Object> rows = new ArrayList<>();
        try (TableMapper mapper = RecordMapper.builder().rowCode(rows::add).identityInto(connection, "auto")) {
            mapper.queueData(Map.of("name", List.of("a", "b")));
            assertThat(mapper.insertRow(Map.of("name", "c"))).containsEntry("id", 3L);
            mapper.flush();
            mapper.insertRow(Map.of("name", "unseen"));
        }
        assertThat(rows)
                .containsExactly(
                        Map.of("id", 1L, "name", "a"), Map.of("id", 2L, "name", "b"), Map.of("id", 3L, "name", "c"));
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void anIteratorCommitsAtItsLimitAndAtTheEnd(TestDatabase.Kind kind) throws Exception {
        open(kind);
        List<Integer> seen = new ArrayList<>();
        try (TableMapper mapper = ids().into(connection, "item")) {
            for (MappedRecords rows =
                            mapper.iterator(records(1, 2, 3, 4, 5, 6, 7).iterator(), 3);
                    rows.hasNext(); ) {
                rows.next();
                seen.add(committed().size());
            }
        }
        assertThat(seen).containsExactly(0, 0, 3, 3, 3, 6, 6);
        assertThat(committed()).hasSize(7);
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void anUpsertFollowsItsStrategyAndNeedsItsKey(TestDatabase.Kind kind) throws Exception {
        open(kind);
        database.execute("insert into item values (1, 'old', 1)");
        try (TableMapper mapper = ids().field("name", Field.constant("new"))
                .option("upsert_strategy", UpsertStrategy.UPDATE_ONLY)
                .into(connection, "item")) {
            mapper.queueData(records(1, 2));
            mapper.commit();
        }
        assertThat(database.query("select * from item")).containsExactly("1|new|1");
        assertThat(failure(() -> ids().option("upsert", true)
                                .option("upsert_key", List.of("name"))
                                .into(connection, "item"))
                        .code())
                .isEqualTo("UPSERT-ERROR");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aBulkWriterSendsExactBlocksWithTheFirstRowsColumns(TestDatabase.Kind kind) throws Exception {
        open(kind);
        List<String> log = new ArrayList<>();
        try (BulkWriter writer =
                BulkWriter.insert(connection, "item").blockSize(3).infoLog(log::add)) {
            writer.queueData(Map.of("id", List.of(1, 2, 3, 4, 5, 6), "n", 5));
            writer.queueData(records(7));
            assertThat(List.of(writer.size(), writer.getRowCount())).containsExactly(1, 6L);
            assertThat(failure(() -> writer.queueData(Map.of("id", 8, "name", "x")))
                            .code())
                    .isEqualTo("BULK-SQL-OPERATION-ERROR");
            writer.commit();
        }
        assertThat(log)
                .containsExactly(
                        "item: 3 rows sent to insert, 3 in all",
                        "item: 3 rows sent to insert, 6 in all",
                        "item: 1 row sent to insert, 7 in all");
        assertThat(database.query("select id, n from item where id > 5 order by id"))
                .containsExactly("6|5", "7|null");
        assertThat(failure(() -> BulkWriter.insert(connection, "item").queueData(Map.of("nope", 1)))
                        .code())
                .isEqualTo("COLUMN-ERROR");
        try (BulkWriter writer = BulkWriter.delete(connection, "item")) {
            writer.queueData(records(1, 2, 3, 4, 5, 99));
            writer.commit();
        }
        assertThat(committed()).containsExactly("6", "7");
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void theFirstRowsSequencesServeEveryRow(TestDatabase.Kind kind) throws Exception {
        open(kind);
        try (Database opened = database.open()) {
            assumeTrue(opened.hasSequences(), "it has no sequences");
        }
        database.execute("create sequence seq start with 5");
        List<Object> rows = new ArrayList<>();
        try (BulkWriter writer = BulkWriter.insert(connection, "item").rowCode(rows::add)) {
            writer.queueData(
                    Map.of("n", BulkWriter.currentValue("seq"), "id", BulkWriter.nextValue("seq"), "name", "a"));
            writer.queueData(Map.of("name", "b"));
            writer.commit();
        }
        assertThat(rows)
                .containsExactly(Map.of("id", 5L, "n", 5L, "name", "a"), Map.of("id", 6L, "n", 6L, "name", "b"));
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.Kind.class)
    void aQueryIsMappedInBlocks(TestDatabase.Kind kind) throws Exception {
        open(kind);
        database.execute("insert into item values (1, 'a', 1), (2, null, 1), (3, null, 1), (4, null, 1), (5, null, 2)");
        List<String> log = new ArrayList<>();
        MapperBuilder builder =
                ids().field("c", Field.constant(0)).option("select_block", 2).infoLog(log::add);
        try (QueryMapper mapper = builder.from(connection, "select id from item where n = %v order by id", 1)) {
            assertThat(log).isEmpty();
            assertThat(mapper.getData().orElseThrow().columns())
                    .isEqualTo(Map.of("ID", List.of(1L, 2L), "c", List.of(0L, 0L)));
            assertThat(mapper.iterator().mapBulk(9)).hasSize(2);
            assertThat(mapper.getData()).isEmpty();
            assertThat(mapper.getDataRows()).isEmpty();
            assertThat(mapper.mapper().getCount()).isEqualTo(4);
            assertThat(log).containsExactly("select id from item where n = ? order by id with [1]");
        }
        try (QueryMapper mapper = builder.from(
                connection,
                Selection.of("item").where("name", null).descending().limit(2).offset(1))) {
            assertThat(mapper.getDataRows()).extracting("ID").containsExactly(4L, 3L);
        }
        assertThat(failure(() -> builder.from(connection, Selection.of("item").offset(1)))
                        .code())
                .isEqualTo("SELECT-ERROR");
        assertThat(failure(() -> builder.from(connection, Selection.of("item").columns("name")))
                        .code())
                .isEqualTo("MAP-ERROR");
    }
}
