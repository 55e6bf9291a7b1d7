package io.mapwright.tests.data;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.CsvRecordWriter;
import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.Json;
import io.mapwright.data.JsonLinesWriter;
import io.mapwright.data.KeyOrder;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.tests.support.RandomValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that share keys or hold a {@code long}, and their writer, held against the plain ones. */
class CompactValuesTest {
    private final RandomValues random = new RandomValues(2);

    @ParameterizedTest
    @ValueSource(ints = {3, 40})
    void aRecordThatExpectsKeysActsAsAMap(int width) {
        List<String> keys =
                IntStream.range(0, width).mapToObj(i -> ("k" + i).intern()).toList();
        KeyOrder order = new KeyOrder(keys);
        for (int round = 0; round < 300; round++) {
            RecordValue record = new RecordValue(order);
            Map<String, Value> plain = new LinkedHashMap<>();
            for (int i = 0; i < width + 2; i++) {
                String key = random.below(2 * width) > 0 ? keys.get(i % width) : "k" + random.below(width + 1);
                Value value = random.below(2 * width) > 0 ? NumberValue.of(i) : ABSENT;
                record = (random.below(9) == 0 ? record.deepCopy() : record).put(key, value);
                plain.compute(key, (unused, old) -> value == ABSENT ? null : value);

                String asked = random.oneOf(keys);
                assertThat(record.keys()).isEqualTo(List.copyOf(plain.keySet()));
                assertThat(record.get(asked, random.below(width))).isEqualTo(plain.getOrDefault(asked, ABSENT));
            }
        }
    }

    @Test
    void wholeNumbersAreTheirSpellings() {
        var seeds = new Random(2);
        for (int i = 0; i < 5000; i++) {
            long whole = seeds.nextLong() >> seeds.nextInt(64);
            NumberValue spelled = new NumberValue(Long.toString(whole));

            assertThat(NumberValue.of(whole)).isEqualTo(spelled).hasSameHashCodeAs(spelled);
            assertThat(NumberValue.of(whole).text()).isEqualTo(spelled.text());
            assertThat(spelled.decimal()).isEqualTo(BigDecimal.valueOf(whole));
        }
        assertThat(Stream.of("-0", "00", "-01", "-", "", "+1", "1.0", "1e1"))
                .allMatch(text -> NumberValue.whole(text) == null);
    }

    @Test
    void daysAreSpelledAsJavaSpellsThem() {
        for (int i = 0; i < 5000; i++) {
            LocalDate day = LocalDate.ofEpochDay(random.below(4_000_000) - 800_000);

            assertThat(DateValue.of(day).plainDay()).isEqualTo(day.toString().length() == 10 ? day : null);
            assertThat(DateValue.of(day).text()).isEqualTo(day.toString());
            assertThat(DateValue.of(day)).isEqualTo(new DateValue(day, day.toString()));
        }
    }

    @Test
    void flatRecordsWithAnOrderAreTheSameDelimitedText() throws IOException {
        List<String> names = List.of("a", "b", "c.d", "c", "e");
        for (int round = 0; round < 300; round++) {
            List<String> keys = Stream.generate(() -> random.oneOf(names))
                    .limit(4)
                    .distinct()
                    .toList();
            KeyOrder order = new KeyOrder(keys);
            List<RecordValue> loose = new ArrayList<>();
            List<RecordValue> ordered = new ArrayList<>();
            for (int row = 0; row < 5; row++) {
                loose.add(new RecordValue());
                ordered.add(new RecordValue(order));
                for (String key : keys.subList(0, 1 + random.below(keys.size()))) {
                    Value cell = random.below(9) == 0 ? Json.parse("{\"d\": 1}") : random.value(random.below(9) / 8);
                    loose.get(row).put(key, cell);
                    ordered.get(row).put(key, cell);
                }
            }
            assertThat(delimited(ordered, round % 2 == 0)).isEqualTo(delimited(loose, round % 2 == 0));
        }
    }

    private static String delimited(List<RecordValue> records, boolean closed) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var failures = new StringBuilder();
        var writer = new CsvRecordWriter(bytes, ',', List.of("b", "a", "c.d", "c"), closed, null);
        for (RecordValue record : records) {
            try {
                writer.write(record);
            } catch (DataException e) {
                failures.append(e.getMessage());
            }
        }
        writer.finish();
        return bytes.toString(UTF_8) + failures;
    }

    @Test
    void jsonLinesAreWrittenAsJacksonWritesThem() throws IOException {
        var bytes = new ByteArrayOutputStream();
        var expected = new StringBuilder();
        var writer = new JsonLinesWriter(bytes);
        var seeds = new Random(3);
        for (int i = 0; i < 5000; i++) {
            RecordValue loose = random.record(3)
                    .put("n", NumberValue.of(seeds.nextLong() >> seeds.nextInt(64)))
                    .put("c", String.valueOf((char) (i * 11)));
            RecordValue ordered = new RecordValue(new KeyOrder(loose.keys()));
            loose.forEach((key, value) -> ordered.put(key.intern(), value));
            writer.write(i % 2 == 0 ? loose : ordered);
            expected.append(Json.compact(loose)).append('\n');
        }
        writer.finish();

        assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
    }
}
