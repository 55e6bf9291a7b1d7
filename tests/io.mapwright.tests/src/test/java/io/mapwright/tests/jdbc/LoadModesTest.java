package io.mapwright.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(TestDatabase.Kind.class)
class LoadModesTest extends LoadTestCase {
    private static final String ID = "{set: item.id, from: row.id}";
    private static final String CODE = "{set: item.code, from: row.code}";
    private static final String PRICE = "{set: item.price, from: row.price}";

    LoadModesTest(TestDatabase.Kind kind) throws SQLException {
        super(kind);
        db.execute("""
                create table item (id integer not null, code varchar(5) not null unique, price numeric(5,2), seen date, primary key (id));
                insert into item (id, code, price) values (1, 'a', 1.5), (2, 'b', 2)""");
    }

    private List<String> items() throws SQLException {
        return db.query("select id, code, cast(price * 100 as integer) from item order by id");
    }

    @Test
    void aMapperFileSetsTheBlockSizeUnlessTheCommandDoes() throws Exception {
        assumeTrue(db.kind() == TestDatabase.Kind.POSTGRESQL, "only its rows show how they were sent");
        db.execute("create table sent (id int, statement text default current_query())");
        Path map = Project.write(temp, "a.yaml", "{mapper: {id: true}, options: {insert_block: 1}}");
        String lines = "{'id':1}\n".repeat(50);

        load(map, lines, "--table", "sent").output();
        load(map, lines.replace('1', '2'), "--table", "sent", "--block-size", 50)
                .output();

        assertThat(db.query("select distinct id, left(statement, 4) from sent order by 1"))
                .containsExactly("1|INSE", "2|COPY");
    }

    @Test
    void anUpsertCountsWhatItChanges() throws Exception {
        Command run = load(map("{item: {table: {mode: upsert}}}", ID, CODE, PRICE), """
                {'id':1,'code':'a','price':'1.50'}
                {'id':2,'code':'c'}
                {'id':3,'code':'d','price':3}""");

        assertThat(run.err()).isEqualTo("item: 1 row inserted, 1 updated, 1 unchanged\n");
        assertThat(items()).containsExactly("1|a|150", "2|c|200", "3|d|300");
    }

    @Test
    void anUpdateByAnotherKeyNeedsNoOtherColumn() throws Exception {
        Path map = map("{item: {table: {mode: upsert, strategy: update-only, key: code}}}", CODE, PRICE);

        assertThat(load(map, "{'code':'b','price':null}\n{'code':'z','price':1}")
                        .err())
                .isEqualTo("item: 1 row updated, 1 unchanged\n");
        assertThat(items()).containsExactly("1|a|150", "2|b|null");
    }

    @Test
    void aDeleteRejectsARowThatOthersReferTo() throws Exception {
        db.execute("create table part (item integer references item(id)); insert into part values (2)");
        Path rejects = temp.resolve("rejects.jsonl");

        Command run =
                load(map("{item: {table: {mode: delete}}}", ID), "{'id':1}\n{'id':2}\n{'id':9}", "--rejects", rejects);

        assertThat(run.err()).startsWith("item: 1 row deleted, 1 not found\n1 record rejected");
        assertThat(rejects).content().contains("\"record\":2", "other rows still refer to this one");
        assertThat(items()).containsExactly("2|b|200");
    }

    @Test
    void anUnmappedKeyIsAFaultOfTheMap() throws Exception {
        Command run = load(map("{item: {table: {mode: delete}}}", CODE), "{'code':'a'}");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("a.map.yaml:4:", "UPSERT-ERROR item.id", "key: [code]");
    }

    @Test
    void theLiveTableOverrulesAStaleSnapshot() throws Exception {
        Command run = load(map("{item: {table: item, schema: {properties: {id: {type: integer}}}}}", ID), "");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("REQUIRED-UNMAPPED item.code");
    }

    @Test
    void identityMapsByNameAndYieldsToActions() throws Exception {
        Path map = map("{item: {table: {identity: true}}}", "{set: item.seen, from: row.seen, dateFormat: dd.MM.yyyy}");

        load(map, "{'ID':'3','code':'c','seen':'03.04.2026','other':1}").output();

        assertThat(db.query("select code, price, seen from item where id = 3")).containsExactly("c|null|2026-04-03");
    }

    @Test
    void theTableMayBeNamedOnTheCommandLineAndInAnyCase() throws Exception {
        Path map = map("{out: {}}", "{set: out.ID, from: row.id}", "{set: out.Code, from: row.code}");

        assertThat(load(map, "{'id':3,'code':'c'}").err()).contains("NO-TABLE", "--table");
        assertThat(load(map, "{'id':3,'code':'c'}", "--table", "ITEM").err()).isEqualTo("item: 1 row inserted\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void aSequenceNumbersARowAndItsRecordsOtherRows(int blockSize) throws Exception {
        Path map = map(
                "{part: {table: part}, item: {table: item}}",
                "{set: part.item, sequenceCurrent: item_seq}",
                "{set: part.name, from: row.code}",
                "{set: item.id, sequence: item_seq}",
                CODE);
        db.execute("create table part (item integer not null references item(id), name varchar(5))");
        Command shown = Command.withInput("{\"code\":\"c\"}", "run", map, "-");
        assertThat(shown.err()).contains("warning: only load draws from a sequence");
        assertThat(shown.json()).contains("\"id\":\"(next value of item_seq)\"");
        if (db.kind() == TestDatabase.Kind.SQLITE) {
            assertThat(load(map, "{'code':'c'}").err()).contains("MAP-ERROR", "has no sequences");
            return;
        }
        db.execute("create sequence item_seq start with 10");

        load(
                map,
                "{'code':'c'}\n{'code':'a'}\n{'code':'d'}",
                "--block-size",
                blockSize,
                "--rejects",
                temp.resolve("r"));

        assertThat(db.query("select id, code, name from item join part on item = id order by id"))
                .containsExactly("10|c|c", "12|d|d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {table: {mode: upsert}}          | sequence: s                     | cannot be used with upsert
            {table: item}                    | sequence: s, from: row.id       | cannot have "from" too
            {table: item}                    | sequence: s, sequenceCurrent: s | cannot have "sequenceCurrent" too
            {}                               | sequenceCurrent: s              | fills a column of a table
            {table: {key: [code]}}           | from: row.id                    | an insert finds no row by a key
            {table: {strategy: insert-only}} | from: row.id                    | only an upsert has a strategy
            """)
    void checkFindsRulesThatDoNotGoTogether(String output, String keys, String message) throws Exception {
        Command run = Command.run("check", map("{item: " + output + "}", "{set: item.id, " + keys + "}"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains(message);
    }
}
