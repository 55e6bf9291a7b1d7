package io.mapwright.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The usual slips in a file are refused with what to do about them. */
class RemediesTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a.json  | {"a": NaN}            | write null
            a.jsonl | {"a": -Infinity}      | write null
            a.jsonl | {"a": None}           | true, false and null
            a.json  | // note               | no comments
            a.jsonl | ~# note~              | no comments
            a.json  | ```json               | backticks
            a.jsonl | {'a': 1}              | double quotes
            a.json  | {"a": “b”}            | double quotes
            a.json  | {"a":\u00a01}         | no-break space
            a.json  | [\ufeff{}]            | byte order mark
            a.jsonl | {"a": "C:\\data"}     | backslash
            a.json  | [{"a": "b             | cut short
            a.jsonl | {"a": 1,}             | comma too many
            a.xml   | ~~                    | empty
            a.xml   | <r><i>A & B</i></r>   | &amp;
            a.xml   | <r><i>?a&b=2</i></r>  | &amp;
            a.xml   | <r><i>a < b</i></r>   | &lt;
            a.xml   | <r/><r/>              | one element around
            a.xml   | <r><i>1               | cut short
            """)
    void inData(String name, String text, String remedy) throws IOException {
        Command run = Command.run("run", Maps.copying(temp, "{}"), Project.write(temp, name, text));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(name + ":1", "MALFORMED-INPUT", remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            actions: [{set: a, from: @id}]            | starts with @ needs quotes
            ```                                       | backticks
            properties: [a]                           | "properties" must be keys with values
            outputs: [{out: {}}, {out: {}}]           | two outputs are named "out"
            inputs: {in: {$ref: a.json, schema: {}}}  | "$ref" means nothing beside "schema"
            """)
    void inAMap(String line, String remedy) throws IOException {
        Command check = Command.run("check", Project.write(temp, "a.map.yaml", "mapwright: 1\n" + line + "\n"));
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.out() + check.err()).contains("a.map.yaml:2:", remedy);
    }
}
