package io.mapwright.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.mapwright.tests.support.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(
        value = TestDatabase.Kind.class,
        names = {"SQLITE", "POSTGRESQL"})
class DeferredRejectsTest extends LoadTestCase {
    private static final String LATER = " deferrable initially deferred";
    private static final String NODES = "{node: {table: {identity: true}}}";

    DeferredRejectsTest(TestDatabase.Kind kind) throws SQLException {
        super(kind);
        db.execute("create table node (id integer primary key, up integer references node(id)" + LATER + ", day date)");
    }

    private List<Long> rejectedBy(Path map, String lines, Object... more) throws IOException {
        Path rejects = temp.resolve("rejects.jsonl");
        Command run = load(
                map,
                lines,
                Stream.concat(Stream.of("--rejects", rejects), Stream.of(more)).toArray());
        assertThat(run.err()).doesNotContain("error");
        return rejectedRecords(rejects);
    }

    private void assumePostgres() {
        assumeTrue(db.kind() == TestDatabase.Kind.POSTGRESQL, "SQLite defers foreign keys only");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 1000})
    void exactlyTheRecordsThatLeadToNoRootAreRejected(int blockSize) throws Exception {
        Random random = new Random(blockSize);
        Map<Long, Long> ups = new TreeMap<>();
        StringBuilder lines = new StringBuilder();
        for (long id = 1; id <= 100; id++) {
            boolean bad = id % 17 == 0;
            long up = id % 5 == 0 ? id : 1 + random.nextInt(120);
            lines.append("{'id':" + id + ",'up':" + up + ",'day':'2026-01-" + (bad ? 99 : 10) + "'}\n");
            if (!bad) {
                ups.put(id, up);
            }
        }
        for (int before = 0; before != ups.size(); ups.values().retainAll(Set.copyOf(ups.keySet()))) {
            before = ups.size();
        }

        List<Long> rejected = rejectedBy(map(NODES), lines.toString(), "--block-size", blockSize);

        assertThat(rejected).hasSize(100 - ups.size()).isSorted().doesNotContainAnyElementsOf(ups.keySet());
        assertThat(db.query("select id, day from node order by id"))
                .isNotEmpty()
                .isEqualTo(ups.keySet().stream().map(id -> id + "|2026-01-10").toList());
    }

    @Test
    void aRejectNamesItsValueAndTheCountsLeaveItOut() throws Exception {
        Path rejects = temp.resolve("rejects.jsonl");
        String lines = "{'id':1,'up':3}\n{'id':2,'up':9}\n{'id':3}\n{'id':2}\n";

        Command dry = load(map(NODES), lines, "--rejects", rejects, "--dry-run");

        assertThat(dry.err()).startsWith("node: 3 rows would be inserted\n1 record rejected");
        assertThat(rejects)
                .content()
                .contains(
                        "\"record\":2,\"line\":2,\"field\":\"node.up\"",
                        "9 is not in the table node",
                        "{\"id\":2,\"up\":9}");
        assertThat(db.query("select id from node")).isEmpty();
    }

    @Test
    void aReferenceDoesNotReachPastACommit() throws Exception {
        String lines = "{'id':1,'up':2}\n{'id':2}\n{'id':3}\n{'id':4,'up':5}\n{'id':5,'up':1}\n";

        assertThat(rejectedBy(map(NODES), lines, "--commit-every", 2)).containsExactly(4L);
        assertThat(db.query("select id from node order by id")).containsExactly("1", "2", "3", "5");
    }

    @Test
    void aLongChainOfOrphansIsRejectedWhole() throws Exception {
        String chain = IntStream.rangeClosed(1, 30)
                .mapToObj(id -> "{'id':" + id + ",'up':" + (id - 1) + "}\n")
                .collect(Collectors.joining());

        assertThat(rejectedBy(map(NODES), chain + "{'id':31}\n{'id':32,'up':31}"))
                .hasSize(30);
        assertThat(db.query("select id from node order by id")).containsExactly("31", "32");
    }

    @Test
    void aParentMayReferToItsOwnChild() throws Exception {
        String team = "create table team (id integer primary key, head integer references member(id)" + LATER + ");";
        db.execute(
                db.kind() == TestDatabase.Kind.SQLITE
                        ? team + "create table member (id integer primary key, team integer references team(id))"
                        : "create table member (id integer primary key);" + team
                                + "alter table member add team integer references team(id)");
        Path map = map(
                "{team: {table: team}}",
                "{set: team.id, from: row.id}",
                "{set: team.head, from: row.head}",
                "{create: team.member, foreach: row.members, actions: [{set: id, from: id}]}");
        String lines = "{'id':1,'head':10,'members':[{'id':10}]}\n{'id':2,'head':99,'members':[{'id':20}]}\n"
                + "{'id':3,'head':31,'members':[{'id':30},{'id':31}]}";

        assertThat(rejectedBy(map, lines)).containsExactly(2L);
        assertThat(db.query("select id, team from member order by id")).containsExactly("10|1", "30|3", "31|3");
    }

    @Test
    void aRowThatAnotherTableStillNeedsIsNotDeleted() throws Exception {
        db.execute("create table tag (id integer primary key); insert into tag values (1), (2), (3);"
                + "create table label (tag integer references tag(id)" + LATER + "); insert into label values (2)");

        assertThat(rejectedBy(map("{tag: {table: {identity: true, mode: delete}}}"), "{'id':1}\n{'id':2}\n{'id':3}"))
                .containsExactly(2L);
        assertThat(temp.resolve("rejects.jsonl")).content().contains("rows of label still refer to this one");
        assertThat(db.query("select id from tag")).containsExactly("2");
    }

    @Test
    void aLookupNeverSeesARowThatIsThenRejected() throws Exception {
        db.execute("create table part (id " + db.identity() + ", name text unique, whole integer references part(id),"
                + " node integer references node(id)" + LATER + "); insert into node (id) values (1)");
        Path map = map(
                "{part: {table: part}}",
                "{set: part.name, from: row.name}",
                "{set: part.node, from: row.node}",
                "{set: part.whole, from: row.whole, lookup: {table: part, match: name}}");
        String lines = "{'name':'a','node':9}\n{'name':'b','node':1}\n{'name':'c','whole':'b'}\n"
                + "{'name':'d','whole':'a'}\n{'name':'e','whole':'c','node':8}";

        assertThat(rejectedBy(map, lines)).containsExactly(1L, 4L, 5L);
        assertThat(db.query("select p.name, w.name from part p left join part w on w.id = p.whole order by 1"))
                .containsExactly("b|null", "c|b");
    }

    @Test
    void uniqueValuesMayBeSwappedAndALaterClaimLoses() throws Exception {
        assumePostgres();
        db.execute("create table seat (id integer primary key" + LATER + ", place integer unique" + LATER + ");"
                + "insert into seat values (1, 1), (2, 2), (3, 3)");
        Path map = map("{seat: {table: {identity: true, mode: upsert, strategy: insert-first}}}");
        String lines = "{'id':1,'place':2}\n{'id':2,'place':1}\n{'id':4,'place':3}\n{'id':3,'place':3}\n"
                + "{'id':5,'place':5}\n{'id':6,'place':5}";

        assertThat(rejectedBy(map, lines)).containsExactly(3L, 6L);
        assertThat(db.query("select * from seat order by id")).containsExactly("1|2", "2|1", "3|3", "5|5");
    }

    @Test
    void aConstraintTriggerSeesAWholeRecord() throws Exception {
        assumePostgres();
        db.execute("""
                create table entry (id integer primary key);
                create table posting (entry integer references entry(id), amount integer);
                create function balanced() returns trigger language plpgsql as $$ begin
                  if (select sum(amount) from posting where entry = new.entry) <> 0 then
                    raise exception 'entry % does not balance', new.entry;
                  end if;
                  return null;
                end $$;
                create constraint trigger balance after insert on posting deferrable initially deferred
                  for each row execute function balanced()""");
        Path map = map(
                "{entry: {table: entry}}",
                "{set: entry.id, from: row.id}",
                "{create: entry.posting, foreach: row.p, actions: [{set: amount, from: a}]}");
        String lines = IntStream.rangeClosed(1, 9)
                .mapToObj(id -> "{'id':" + id + ",'p':[{'a':5},{'a':" + (id % 4 == 0 ? 1 : -5) + "}]}\n")
                .collect(Collectors.joining());

        assertThat(rejectedBy(map, lines)).containsExactly(4L, 8L);
        assertThat(temp.resolve("rejects.jsonl")).content().contains("entry 4 does not balance");
        assertThat(db.query("select count(*), sum(amount) from posting")).containsExactly("14|0");
    }
}
