package io.mapwright.tests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.DataException;
import io.mapwright.data.yaml.Node;
import io.mapwright.data.yaml.Reparser;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.tests.support.RandomValues;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ReparserTest {
    private static final String TEXT = """
            # top
            a: 1
            list:
            - set: x   # why
              from: [p,
                q]

            # between
            - {set: y}
            - - inner
              - "two
                lines"
            - create: z
              empty:
              actions:
                - value: |+
                    1 +
                    2

                - plain text
                  that goes on
            deep:
              one: &unused
                two: >
                  folded
              <<: {merged: 1}
            ? explicit
            : 😀
            last: end
            """;

    private static final List<String> SNIPPETS = List.of(
            "",
            "\n",
            " ",
            "  ",
            "- new\n",
            "  k: v\n",
            "k: v\n",
            "\n- set: n",
            "# c\n",
            "...\n",
            "---\n",
            "*unused",
            "a: 2\n");

    @Test
    void givesWhatTheWholeParseGives() {
        for (int seed = 0; seed < 1000; seed++) {
            var random = new RandomValues(seed);
            String text = seed % 5 == 0 ? TEXT.replace("\n", "\r\n") : TEXT;
            Node root = YamlParser.parse(text);
            for (int edit = 0; edit < 4; edit++) {
                String before = text;
                Node earlier = root;
                String after = change(text, random);
                Object whole = outcome(() -> YamlParser.parse(after));
                Object spliced = outcome(() -> Reparser.parse(before, earlier, after));
                assertThat(spliced).as("seed %d:%n%s", seed, after).isEqualTo(whole);
                if (spliced instanceof Node node) {
                    text = after;
                    root = node;
                }
            }
        }
    }

    @Test
    void keepsTheValuesOfWhatDidNotChange() {
        Node root = YamlParser.parse(TEXT);
        Node changed = Reparser.parse(TEXT, root, TEXT.replace("- {set: y}\n", "- {set: y}\n- {set: w}\n"));
        assertThat(changed.get("list").entries()).hasSize(5);
        assertThat(changed.get("list").get(0).value())
                .isSameAs(root.get("list").get(0).value());
        assertThat(changed.get("deep").value()).isSameAs(root.get("deep").value());
    }

    private static String change(String text, RandomValues random) {
        int from = random.below(text.length() + 1);
        int to = Math.min(text.length(), from + (random.below(2) == 0 ? 0 : random.below(12)));
        if (random.below(2) == 0) {
            from = text.lastIndexOf('\n', from - 1) + 1;
            to = text.lastIndexOf('\n', to - 1) + 1;
        }
        String changed = text.substring(0, from)
                + (random.below(3) == 0 ? random.text() : random.oneOf(SNIPPETS))
                + text.substring(to);
        return UTF_8.newEncoder().canEncode(changed) ? changed : text;
    }

    private static Object outcome(Supplier<Node> parse) {
        try {
            return parse.get();
        } catch (DataException e) {
            return e.getMessage();
        }
    }
}
