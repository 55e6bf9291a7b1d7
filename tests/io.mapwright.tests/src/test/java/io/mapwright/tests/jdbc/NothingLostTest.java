package io.mapwright.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.support.Command;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded inputs, judged by a model that applies one record at a time. */
@ParameterizedClass
@EnumSource(TestDatabase.Kind.class)
class NothingLostTest extends LoadTestCase {
    private static final int RECORDS = 60;

    private record Item(String code, int amount) {}

    NothingLostTest(TestDatabase.Kind kind) throws SQLException {
        super(kind);
        db.execute(
                "create table item (id integer primary key, code varchar(3) not null unique, amount integer check (amount >= 0))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert",
                "delete",
                "select-first",
                "insert-only",
                "update-only",
                "insert-first",
                "update-first",
                "auto"
            })
    void everyRecordIsLoadedOrRejectedAsIfItWentAlone(String rule) throws Exception {
        String table = rule.matches("insert|delete") ? "mode: " + rule : "mode: upsert, strategy: " + rule;
        Path map = map("{item: {table: {identity: true, " + table + "}}}");
        Path rejects = temp.resolve("rejects.jsonl");
        Random random = new Random(rule.hashCode());
        for (int blockSize : new int[] {1, 7, 1000}) {
            Map<Integer, Item> model =
                    new TreeMap<>(Map.of(1, new Item("c1", 1), 2, new Item("c2", 2), 3, new Item("c3", 0)));
            db.execute("delete from item; insert into item values (1, 'c1', 1), (2, 'c2', 2), (3, 'c3', 0)");
            StringBuilder lines = new StringBuilder();
            List<Long> refused = new ArrayList<>();
            for (long record = 1; record <= RECORDS; record++) {
                int id = random.nextInt(20);
                Item item = new Item("c" + (random.nextInt(4) == 0 ? random.nextInt(20) : id), random.nextInt(12) - 1);
                int fault = random.nextInt(20);
                lines.append(
                                fault == 0
                                        ? "{'id':"
                                        : "{'id':" + id + ",'code':'" + (fault == 1 ? "long" : item.code())
                                                + "','amount':" + item.amount() + "}")
                        .append('\n');
                if (fault < 2 || !apply(rule, model, id, item)) {
                    refused.add(record);
                }
            }

            Command run =
                    load(map, lines.toString(), "--block-size", blockSize, "--commit-every", 25, "--rejects", rejects);

            assertThat(rejectedRecords(rejects)).as(run.err()).isEqualTo(refused);
            assertThat(rowsReported(run) + refused.size()).isEqualTo(RECORDS);
            assertThat(db.query("select * from item order by id"))
                    .isEqualTo(model.entrySet().stream()
                            .map(row -> row.getKey() + "|" + row.getValue().code() + "|"
                                    + row.getValue().amount())
                            .toList());
        }
    }

    /** Returns false if the database would refuse the row. */
    private static boolean apply(String rule, Map<Integer, Item> model, int id, Item item) {
        boolean exists = model.containsKey(id);
        if (rule.equals("delete")) {
            model.remove(id);
            return true;
        }
        if (rule.equals(exists ? "insert-only" : "update-only")) {
            return true;
        }
        boolean taken = model.entrySet().stream()
                .anyMatch(row -> row.getKey() != id && row.getValue().code().equals(item.code()));
        if (taken || item.amount() < 0 || (exists && rule.equals("insert"))) {
            return false;
        }
        model.put(id, item);
        return true;
    }

    private static int rowsReported(Command run) {
        String line = run.err()
                .lines()
                .filter(text -> text.startsWith("item: "))
                .findFirst()
                .orElseThrow();
        return Pattern.compile("\\d+")
                .matcher(line)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .sum();
    }

    @Test
    void skippingPastTheEndIsAMistakeAndUpToItIsNot() throws Exception {
        Path map = map("{item: {table: {identity: true}}}");
        String lines = "{'id':1,'code':'a'}\n{'id':2,'code':'b'}\n";

        Command past = load(map, lines, "--skip", 3);
        Command upTo = load(map, lines, "--skip", 2);

        assertThat(past.err()).contains("--skip 3 is past the end: the input has 2 records");
        assertThat(upTo.err()).contains("nothing is left to load");
        assertThat(List.of(past.exit(), upTo.exit())).containsExactly(2, 0);
        assertThat(db.query("select id from item")).isEmpty();
    }

    @Test
    void aResumedLoadEndsAsAnUnbrokenOneWould() throws Exception {
        Path map = map("{item: {table: {identity: true}}}", "{set: item.amount, index: 1}");
        String lines = "{'id':1,'code':'a'}\n{'id':2,'code':'b'}\n{'id':3,'code':'c'}\n{'id':4,'code':'c'}\n";

        assertThat(load(map, lines, "--commit-every", 2).err()).contains("record 4", "Resume with --skip 2.");
        assertThat(load(map, lines, "--skip", 2).err()).contains("record 4", "Resume with --skip 2.");
        load(map, lines.replace("4,'code':'c'", "4,'code':'d'"), "--skip", 2).output();

        assertThat(db.query("select * from item order by id")).containsExactly("1|a|1", "2|b|2", "3|c|3", "4|d|4");
    }
}
