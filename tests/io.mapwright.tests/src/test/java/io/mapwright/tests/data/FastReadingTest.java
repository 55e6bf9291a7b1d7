package io.mapwright.tests.data;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.mapwright.data.DataException;
import io.mapwright.data.DateValue;
import io.mapwright.data.Json;
import io.mapwright.data.NumberValue;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordReader;
import io.mapwright.data.StrictDecoder;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.engine.types.Conversion;
import io.mapwright.engine.types.DatePattern;
import io.mapwright.engine.types.Shape;
import io.mapwright.model.TypeKind;
import io.mapwright.tests.support.RandomValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each short cut of the readers, held against the plain way to the same result. */
class FastReadingTest {
    private static final List<String> ODD_LINES = List.of(
            "",
            " ",
            "{",
            "}",
            "{} {}",
            "{}x",
            "{} ",
            " {}",
            "[1]",
            "7",
            "{\"a\":1,\"a\":2}",
            "{\"a\":",
            "1}",
            "{\"a\":01}",
            "{\"a\":\"open",
            "{\"a\":[}",
            "{\"\\ud83dk\":1}",
            "{\"\\ude00\":1}",
            "{\"\\ud83d\\ude00\":1}");

    private final RandomValues random = new RandomValues(1);

    private static String outcome(Callable<Value> reading) throws Exception {
        try {
            return reading.call().text();
        } catch (DataException e) {
            return e.reason().replaceFirst("\\. JSON Lines has.*", "") + " at column " + e.column();
        }
    }

    @Test
    void blocksOfJsonLinesAreReadAsSingleLinesAre() throws Exception {
        var text = new StringBuilder();
        for (int i = 0; i < 20_000; i++) {
            text.append(random.below(20) == 0 ? random.oneOf(ODD_LINES) : Json.compact(random.record(2)))
                    .append(i % 5000 == 1 ? " ".repeat(200_000) : "")
                    .append(random.oneOf(List.of("\n", "\n", "\r\n", "\r")));
        }
        List<String> lines = text.append("{}").toString().lines().toList();

        var bytes = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
        try (RecordReader reader = Readers.open(bytes, "in.jsonl", ReadOptions.DETECT)) {
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                if (!line.isBlank()) {
                    assertThat(outcome(reader::next)).as(line).isEqualTo(outcome(() -> Json.parse(line)));
                    assertThat(reader.line()).isEqualTo(i + 1);
                }
            }
            assertThat(reader.next()).isEqualTo(ABSENT);
        }
    }

    /** Lines of a few kinds, so that keys are expected, each perhaps with one byte changed, added or taken out. */
    @Test
    void damagedJsonLinesAreReadAsJacksonReadsThem() throws Exception {
        List<String> kinds = new ArrayList<>(List.of(
                "{\"id\":10,\"a\":{\"id\":-0,\"b\":[1.50,true,false,null,{}]},\"t\":\"x\\u00e9\\ud83d\\ude00\\/\\n\"}",
                "{ \"id\" : 999999999999999999 ,\t\"a\": [ ] , \"t\": \"é€😀\" } ",
                "{\"id\":9999999999999999999,\"t\":\"\\ud800\",\"deep\":" + "[".repeat(60) + "]".repeat(60) + "}"));
        // Keys are compared eight bytes at a time.
        kinds.add(IntStream.of(3, 4, 5, 11, 12, 13, 14, 40)
                .mapToObj(length -> "\"" + "k".repeat(length) + "\":\"" + "v".repeat(length + 3) + "\"")
                .collect(Collectors.joining(",", "{", "}")));
        IntStream.range(0, 5).forEach(i -> kinds.add(Json.compact(random.record(2))));
        byte[] strangers = "\"\\{}[],:0-+.eu t\0\u007f".getBytes(UTF_8);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 30_000; i++) {
            StringBuilder line = new StringBuilder(kinds.get(i / 300 % kinds.size()));
            int at = line.offsetByCodePoints(0, random.below(line.codePointCount(0, line.length())));
            if (random.below(2) == 0) {
                String stranger =
                        random.below(4) == 0 ? "" : String.valueOf((char) strangers[random.below(strangers.length)]);
                line.replace(at, line.offsetByCodePoints(at, random.below(2)), stranger);
            }
            lines.add(line.toString());
        }

        var bytes = new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8));
        try (RecordReader reader = Readers.open(bytes, "in.jsonl", ReadOptions.DETECT)) {
            for (String line : lines) {
                assertThat(outcome(reader::next)).as(line).isEqualTo(outcome(() -> Json.parse(line)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"c080", "e08080", "eda080", "f0808080", "f4908080", "f8", "80", "c3", "e282"})
    void brokenUtf8InJsonLinesIsBlamedOnItsLine(String sequence) throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write(("{\"a\":\"é\"}\n".repeat(9000) + "{\"a\":\"").getBytes(UTF_8));
        bytes.write(HexFormat.of().parseHex(sequence));
        bytes.write("\"}\n".getBytes(UTF_8));

        try (RecordReader reader =
                Readers.open(new ByteArrayInputStream(bytes.toByteArray()), "in.jsonl", ReadOptions.DETECT)) {
            DataException failure = catchThrowableOfType(DataException.class, reader::document);
            assertThat(failure.line()).isEqualTo(9001);
            assertThat(failure.reason()).contains("is not UTF-8 text");
        }
    }

    @Test
    void aBadByteIsBlamedOnItsLine() throws IOException {
        var text = new StringBuilder("é");
        for (int round = 0; round < 20; round++) {
            IntStream.range(0, 2000).forEach(i -> text.append(random.text()).append("Ċ\u000b"));
            var bytes = new ByteArrayOutputStream();
            bytes.write(text.toString().getBytes(UTF_8));
            bytes.write(0xFF);

            Reader decoder =
                    StrictDecoder.detecting(new ByteArrayInputStream(bytes.toByteArray()), null, warning -> {});
            assertThat(catchThrowableOfType(DataException.class, () -> decoder.transferTo(Writer.nullWriter()))
                            .line())
                    .isEqualTo(1 + text.chars().filter(c -> c == '\n').count());
        }
    }

    @Test
    void numbersAreThoseOfTheGrammar() {
        Pattern grammar = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
        for (int i = 0; i < 50_000; i++) {
            String text = Stream.generate(() -> random.oneOf(List.of("0", "1", "9", "-", "+", ".", "e", "E", " ", "٣")))
                    .limit(random.below(7))
                    .collect(Collectors.joining());
            assertThat(NumberValue.isJsonNumber(text))
                    .as(text)
                    .isEqualTo(grammar.matcher(text).matches());
            assertThat(NumberValue.fraction(text))
                    .as(text)
                    .isEqualTo(text.matches("-?(0|[1-9][0-9]*)\\.[0-9]+") ? new NumberValue(text) : null);
        }
    }

    private String nearDate(String form) {
        return Pattern.compile("yyyy|MM|dd|HH|mm|ss|.")
                .matcher(form.replace("'", ""))
                .replaceAll(part -> random.below(60) == 0
                        ? random.oneOf(List.of("", "x", "1", "t", "+"))
                        : switch (part.group()) {
                            case "yyyy" -> random.oneOf(List.of("0000", "0001", "1900", "2024", "2026", "9999"));
                            case "MM" -> random.oneOf(List.of("00", "01", "02", "02", "04", "12", "13"));
                            case "dd" -> random.oneOf(List.of("00", "01", "28", "29", "30", "31", "32"));
                            case "HH", "mm", "ss" -> random.oneOf(List.of("00", "00", "09", "23", "24", "59", "60"));
                            default -> part.group();
                        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd.MM.yyyy",
                "yyyyMMdd",
                "MM/dd/yyyy HH:mm",
                "yyyy-MM-dd'T'HH:mm:ss",
                "ddMMyyyyHHmmss",
                "dd.MM.yyyy HH"
            })
    void datesInFixedPlacesAreThoseOfTheFormatter(String format) throws Exception {
        var fast = new DatePattern(format);
        // An empty optional section changes nothing, but leaves the pattern to the formatter.
        var plain = new DatePattern(format + "[]");
        for (int i = 0; i < 2000; i++) {
            var text = new TextValue(nearDate(format));
            TypeKind kind = random.oneOf(List.of(TypeKind.ANY, TypeKind.DATE, TypeKind.TIME));
            assertThat(outcome(() -> fast.read(text, kind)))
                    .isEqualTo(outcome(() -> plain.read(text, kind)).replace("[]", ""));
        }
    }

    @Test
    void isoDatesAreThoseOfTheFormatter() {
        for (int i = 0; i < 5000; i++) {
            boolean day = i % 3 == 0;
            String offset = day ? "" : random.oneOf(List.of("", "Z", "+01:00", "-00:00", "+18:01", "+01:0x"));
            String text = nearDate(day ? "yyyy-MM-dd" : "yyyy-MM-dd'T'HH:mm:ss") + offset;
            TemporalAccessor expected;
            try {
                expected = day
                        ? LocalDate.parse(text)
                        : DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
            } catch (DateTimeException noIsoDate) {
                continue;
            }
            assertThat(Conversion.INPUT.apply(new TextValue(text), Shape.of(day ? TypeKind.DATE : TypeKind.DATE_TIME)))
                    .isEqualTo(new DateValue((Temporal) expected, text));
        }
    }
}
