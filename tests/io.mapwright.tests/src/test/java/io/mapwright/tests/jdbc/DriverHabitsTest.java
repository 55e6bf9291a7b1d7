package io.mapwright.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.data.RecordValue;
import io.mapwright.jdbc.Constraint;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.LoadOptions;
import io.mapwright.jdbc.Query;
import io.mapwright.jdbc.TableLoader;
import io.mapwright.tests.jdbc.TestDatabase.Kind;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each driver does with the case of names, with savepoints and with long results. */
class DriverHabitsTest {
    @ParameterizedTest
    @EnumSource(
            value = Kind.class,
            names = {"H2", "POSTGRESQL", "MARIADB"})
    void tablesThatDifferInCaseKeepTheirOwnConstraints(Kind kind) throws SQLException {
        try (TestDatabase db = new TestDatabase(kind);
                Database database = db.open()) {
            db.execute("""
                    create table other (id int primary key);
                    create table "Item" (a int, b int, c int, primary key (a), unique (b), check (c > 0), foreign key (c) references other(id));
                    create table "ITEM" (a int, b int, c int)""" + (kind == Kind.MARIADB ? " engine = MyISAM" : ""));

            assertThat(database.table("Item").constraints())
                    .extracting(Constraint::kind)
                    .contains(
                            Constraint.Kind.PRIMARY_KEY,
                            Constraint.Kind.UNIQUE,
                            Constraint.Kind.FOREIGN_KEY,
                            Constraint.Kind.CHECK);
            assertThat(database.table("Item").rollsBack()).isTrue();
            assertThat(database.table("ITEM").constraints()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ";DATABASE_TO_LOWER=TRUE", ";DATABASE_TO_UPPER=FALSE", ";CASE_INSENSITIVE_IDENTIFIERS=TRUE"})
    void h2FoldsNamesInAnyOfItsWays(String setting) {
        try (Database database = Database.open("jdbc:h2:mem:" + setting, null, null)) {
            database.execute("create table item (id int primary key, size int check (size > 0))");

            assertThat(database.table("ITEM").name()).isEqualTo("item");
            assertThat(database.table("item").constraints())
                    .extracting(Constraint::columns)
                    .contains(List.of("id"), List.of("size"));
        }
    }

    @Test
    void savepointsDoNotPileUpInH2() throws Exception {
        try (Database database = Database.open("jdbc:h2:mem:", null, null)) {
            database.execute("create table t (id int)");
            try (TableLoader loader = new TableLoader(database, LoadOptions.DEFAULT.withBlockSize(1))) {
                IntStream.range(0, 50).forEach(id -> loader.add(Rows.record(id, Rows.row("t", "{'id': 1}"))));

                // No statement lists them.
                var savepoints = SessionLocal.class.getDeclaredField("savepoints");
                savepoints.setAccessible(true);
                assertThat((Map<?, ?>) savepoints.get(((JdbcConnection) database.connection()).getSession()))
                        .hasSize(1);
            }
        }
    }

    @Test
    void mariaDbHandsOverRowsBeforeItHasThemAll() throws SQLException {
        try (TestDatabase db = new TestDatabase(Kind.MARIADB);
                Database database = db.open();
                Query rows = database.query(
                        "select seq, repeat('x', 100) pad, (select seq from seq_1_to_2 where s.seq = 5000) late from seq_1_to_5000 s",
                        List.of())) {
            // The last row fails, so a driver that read them all at once would give none.
            assertThat(RecordValue.at(rows.next(), "seq").text()).isEqualTo("1");
            assertThatThrownBy(() -> Stream.generate(rows::next).limit(5000).toList())
                    .hasMessageContaining("more than 1 row");
        }
    }

    @Test
    void postgresSpellsAValueTheSameHoweverOftenItIsRead() throws SQLException {
        try (TestDatabase db = new TestDatabase(Kind.POSTGRESQL);
                Database database = db.open();
                PreparedStatement query = database.connection().prepareStatement("""
                        select box '(1,1),(0,0)', point '(1,2)', timetz '12:00+05:45', '{{a},{b}}'::text[],
                          '{1}'::int[], 1e20::float8, 1e-7::real, 1e-12::numeric""")) {
            Set<List<String>> rows = new HashSet<>();
            for (int run = 0; run < 8; run++) {
                try (ResultSet row = query.executeQuery()) {
                    row.next();
                    List<String> cells = new ArrayList<>();
                    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                        cells.add(row.getString(i));
                    }
                    rows.add(cells);
                }
            }
            assertThat(rows).hasSize(1);
        }
    }
}
