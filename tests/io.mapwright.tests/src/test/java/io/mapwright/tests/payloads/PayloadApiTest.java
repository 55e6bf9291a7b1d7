package io.mapwright.tests.payloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mapwright.runtime.Mapper;
import io.mapwright.tests.support.Project;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import org.junit.jupiter.api.Test;

class PayloadApiTest {
    private static final Path SAMPLE = Project.ROOT.resolve("samples/bookings");
    private static final Path BINDING = SAMPLE.resolve("bookings.binding.json");

    @Test
    void aProgramGivesAPayloadItsBindingAndItsDatabase() throws Exception {
        Mapper mapper = Mapper.load(SAMPLE.resolve("bookings.json"), BINDING);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:h2:mem:;INIT=RUNSCRIPT FROM '" + SAMPLE.resolve("bookings.sql") + "'");
                InputStream records = Files.newInputStream(SAMPLE.resolve("bookings.json.tests/sample.source.json"))) {
            mapper.run(records, output, connection, warning -> {});

            assertThat(connection.isClosed()).isFalse();
        }
        assertThat(output.toString(UTF_8))
                .isEqualTo(Files.readString(SAMPLE.resolve("bookings.json.tests/sample.expected.jsonl")));
    }

    @Test
    void noOtherMapTakesABinding() {
        assertThatThrownBy(() -> Mapper.load(SAMPLE.resolve("../orders/orders.map.yaml"), BINDING))
                .hasMessageContaining("a binding is for field-map payloads");
    }
}
