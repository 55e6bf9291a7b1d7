package io.mapwright.tests.saved;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.jdbc.TestDatabase;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTestsTest {
    @Test
    void lookupsAreAnsweredByTheDatabaseOfTheDay(@TempDir Path temp) throws Exception {
        Path map = Project.write(temp, "a.map.yaml", """
                mapwright: 1
                each: row
                inputs: {row: {}}
                outputs: {out: {}}
                actions: [{set: out.job, from: row.job, lookup: {table: job, match: code}}]
                """);
        Path input = Project.write(temp, "in.jsonl", "{\"job\": \"a\"}\n");
        try (TestDatabase db = new TestDatabase(TestDatabase.Kind.H2)) {
            db.execute("create table job (id int primary key, code varchar(3)); insert into job values (7, 'a')");

            Command.run("save-test", map, input, "--db", db.url()).output();

            assertThat(temp.resolve("a.tests/sample.expected.jsonl")).hasContent("{\"job\":7}");
            assertThat(temp.resolve("a.tests.yaml")).content().doesNotContain("jdbc:");
            assertThat(Command.run("test", map, "--db", db.url()).output()).endsWith("1 test: 1 passed\n");
            Command without = Command.run("test", map);
            assertThat(without.exit()).isOne();
            assertThat(without.out()).contains("--db");

            db.execute("update job set id = 8");
            assertThat(Command.run("test", map, "--db", db.url()).out()).contains("job: expected 7, got 8");
        }
    }
}
