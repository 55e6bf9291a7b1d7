package io.mapwright.data.yaml;

import static io.mapwright.data.yaml.Node.MERGE_KEY;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.DataException;
import io.mapwright.data.ErrorCode;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the parser's events. Only what JSON spells as a number is one, so {@code 007} stays text. */
public final class YamlParser {
    private static final int MAX_DEPTH = 400;
    private static final long MAX_WEIGHT = 5_000_000;
    private static final Pattern QUOTED_OR_TAB =
            Pattern.compile("(?<=[\\s:,\\[{])(?:\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'[^'\n]*+')|\t");

    /** Where YAML needs a plain space, as in text copied from a web page. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)(^[ -]*|:)\\u00a0");

    private final String text;
    private final Iterator<Event> events;
    private final Map<String, Node> anchors = new HashMap<>();
    /** The parser counts code points; null while they are the same as characters. */
    private final int @Nullable [] offsets;

    private YamlParser(String text) {
        this.text = text;
        String source = text.stripLeading().startsWith("{") && text.contains("\t") ? spacedOut(text) : text;
        events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(Integer.MAX_VALUE)
                        .build())
                .parseString(source)
                .iterator();
        offsets = text.codePointCount(0, text.length()) == text.length()
                ? null
                : IntStream.rangeClosed(0, text.length())
                        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
    }

    /** JSON may be laid out with tabs, which the parser refuses. One within quotes is data. */
    private static String spacedOut(String text) {
        return QUOTED_OR_TAB.matcher(text).replaceAll(found -> found.group().equals("\t") ? " " : "$0");
    }

    /** @throws DataException with the line and column, unless the text is one YAML document */
    public static Node parse(String text) {
        return parse(text, 0);
    }

    /** @param depth how deep the text stands in a larger one */
    static Node parse(String text, int depth) {
        YamlParser parser = new YamlParser(text);
        try {
            return parser.document(depth);
        } catch (MarkedYamlEngineException e) {
            throw parser.malformed(e);
        } catch (ReaderException e) {
            throw parser.error(
                    String.format("the character U+%04X is not allowed in YAML", e.getCodePoint()),
                    text.indexOf(e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw parser.error("not valid YAML: " + e.getMessage(), 0);
        }
    }

    private DataException malformed(MarkedYamlEngineException e) {
        int offset = offset(e.getProblemMark());
        if (text.startsWith("```", offset)) {
            return error("not valid YAML: remove the lines of backticks around it", offset);
        }
        // The parser blames indentation for every character that cannot start a value.
        String problem = e.getProblem();
        if (problem.contains("cannot start any token") && !text.startsWith("\t", offset)) {
            return error(
                    "not valid YAML: a value that starts with " + text.charAt(offset) + " needs quotes around it",
                    offset);
        }
        String context = e.getContext() == null || e.getContextMark().isEmpty()
                ? ""
                : ", " + e.getContext() + " that starts on line "
                        + (e.getContextMark().get().getLine() + 1);
        Matcher pasted = NO_BREAK_SPACE.matcher(text);
        String remedy = pasted.find()
                ? ". Line " + Position.of(text, pasted.start()).line() + " has a no-break space: type a plain one"
                : "";
        return error("not valid YAML: " + problem + context + remedy, offset);
    }

    private Node document(int depth) {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw error("the file is empty", 0);
        }
        Node root = node(events.next(), depth);
        events.next();
        Event more = events.next();
        if (more.getEventId() != Event.ID.StreamEnd) {
            throw error("a second YAML document starts here. Keep one document a file", offset(more.getStartMark()));
        }
        return root;
    }

    private Node node(Event event, int depth) {
        int start = offset(event.getStartMark());
        int end = offset(event.getEndMark());
        if (event instanceof AliasEvent alias) {
            Node repeated = anchors.get(alias.getAlias().getValue());
            if (repeated == null) {
                throw error("no finished anchor is named \"" + alias.getAlias().getValue() + "\"", start);
            }
            return new Node(Node.Style.ALIAS, repeated.value(), start, end, repeated.entries(), repeated.weight());
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            // A block scalar's span takes in the line breaks after it.
            while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
                end--;
            }
            node = new Node(Node.Style.SCALAR, valueOf(scalar), start, end, List.of(), 1);
        } else {
            node = collection((CollectionStartEvent) event, start, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node collection(CollectionStartEvent opening, int start, int depth) {
        if (depth > MAX_DEPTH) {
            throw error("the nesting is deeper than " + MAX_DEPTH + " levels", start);
        }
        boolean map = opening.getEventId() == Event.ID.MappingStart;
        List<Node.Entry> entries = new ArrayList<>();
        int end = start;
        Event event = events.next();
        for (; event instanceof NodeEvent; event = events.next()) {
            Node.Entry entry = map ? pair(event, depth) : item(event, opening.isFlow(), end, depth);
            entries.add(entry);
            end = Math.max(entry.headEnd(), entry.node().end());
        }
        return opening.isFlow()
                ? collection(text, Node.Style.FLOW, map, entries, start, offset(event.getEndMark()))
                : block(text, map, entries);
    }

    static Node block(String text, boolean map, List<Node.Entry> entries) {
        Node.Entry last = entries.get(entries.size() - 1);
        return collection(
                text,
                Node.Style.BLOCK,
                map,
                entries,
                entries.get(0).start(),
                Math.max(last.headEnd(), last.node().end()));
    }

    private static Node collection(
            String text, Node.Style style, boolean map, List<Node.Entry> entries, int start, int end) {
        long weight = 1;
        List<Value> values = new ArrayList<>(entries.size());
        for (Node.Entry entry : entries) {
            weight += entry.node().weight();
            values.add(entry.node().value());
        }
        if (weight > MAX_WEIGHT) {
            throw error(text, "aliases repeat this into more than " + MAX_WEIGHT + " values", start);
        }
        return new Node(
                style,
                map ? record(text, entries) : new ListValue(Collections.unmodifiableList(values)),
                start,
                end,
                entries,
                weight);
    }

    private Node.Entry pair(Event keyEvent, int depth) {
        Node key = node(keyEvent, depth + 1);
        if (key.isMap() || key.isList()) {
            throw error("a key must be plain text. Quote it", key.start());
        }
        int colon = skipBlank(key.end());
        String name = keyEvent instanceof ScalarEvent scalar
                ? scalar.getValue()
                : key.value().text();
        return new Node.Entry(
                name, key.start(), text.startsWith(":", colon) ? colon + 1 : key.end(), node(events.next(), depth + 1));
    }

    private Node.Entry item(Event event, boolean flow, int previousEnd, int depth) {
        Node item = node(event, depth + 1);
        if (flow) {
            return new Node.Entry(null, item.start(), item.start(), item);
        }
        int dash = skipBlank(previousEnd);
        // The list's own anchor or tag comes before its first dash.
        while (dash < item.start() && text.charAt(dash) != '-') {
            while (dash < item.start() && !Character.isWhitespace(text.charAt(dash))) {
                dash++;
            }
            dash = skipBlank(dash);
        }
        return new Node.Entry(null, dash, dash + 1, item);
    }

    private static RecordValue record(String text, List<Node.Entry> entries) {
        RecordValue record = new RecordValue();
        Set<String> own = new HashSet<>();
        for (Node.Entry entry : entries) {
            String key = requireNonNull(entry.key());
            if (!own.add(key)) {
                throw error(text, "the key \"" + key + "\" occurs twice here. Remove one", entry.start());
            }
            if (key.equals(MERGE_KEY) && text.startsWith(MERGE_KEY, entry.start())) {
                ListValue.itemsOf(entry.node().value()).forEach(merged -> merge(merged, record));
            } else {
                record.put(key, entry.node().value());
            }
        }
        return record;
    }

    private static void merge(Value merged, RecordValue into) {
        if (merged instanceof RecordValue record) {
            record.forEach((key, value) -> into.put(key, into.has(key) ? into.get(key) : value));
        }
    }

    private static Value valueOf(ScalarEvent scalar) {
        boolean tagged = scalar.getTag().filter(tag -> tag.endsWith(":str")).isPresent();
        return scalar.isPlain() && !tagged ? plain(scalar.getValue()) : new TextValue(scalar.getValue());
    }

    private static Value plain(String spelling) {
        return switch (spelling) {
            case "", "~", "null", "Null", "NULL" -> Nothing.NULL;
            case "true", "True", "TRUE" -> BooleanValue.TRUE;
            case "false", "False", "FALSE" -> BooleanValue.FALSE;
            default -> NumberValue.isJsonNumber(spelling) ? new NumberValue(spelling) : new TextValue(spelling);
        };
    }

    /** Past spaces, line breaks and comments. */
    private int skipBlank(int from) {
        int at = from;
        boolean comment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && !Character.isWhitespace(c)) {
                break;
            }
        }
        return at;
    }

    private int offset(Optional<Mark> mark) {
        int index = mark.map(Mark::getIndex).orElse(0);
        return offsets == null ? index : offsets[index];
    }

    private DataException error(String reason, int offset) {
        return error(text, reason, offset);
    }

    private static DataException error(String text, String reason, int offset) {
        Position position = Position.of(text, offset);
        return new DataException(ErrorCode.MALFORMED_INPUT, reason).atLine(position.line(), position.column());
    }
}
