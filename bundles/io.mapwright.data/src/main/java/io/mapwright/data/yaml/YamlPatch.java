package io.mapwright.data.yaml;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Slots.Slot;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the difference between two values to the text that the first was read from. Whatever did not change keeps
 * its characters, also when it moves, and comment lines outlive the entries they stood above.
 */
public final class YamlPatch {
    private final String text;
    private final String newline;
    private final boolean json;
    private final Slots matching;

    /** @param identity what a value stands for, so that it is known again after a move or a new key; else null */
    public YamlPatch(String text, Function<Value, @Nullable Object> identity) {
        this.text = text;
        matching = new Slots(identity);
        newline = text.contains("\r\n") ? "\r\n" : "\n";
        json = text.matches("(?s)\\s*\\{\\s*\".*");
    }

    /** The whole text. {@code before} may be a tidied reading of the map node, and may leave some of its keys out. */
    public String apply(Node map, Value before, Value after) {
        String patched = inPlace(map, before, after);
        if (patched == null) {
            patched = flow(after, map.start());
        }
        return text.substring(0, map.start()) + patched + text.substring(end(map));
    }

    /** The whole text with every alias written out, so that its anchor can change alone. */
    public String withoutAliases(Node root) {
        StringBuilder result = new StringBuilder(text);
        expand(root, result);
        return result.toString();
    }

    private void expand(Node node, StringBuilder result) {
        if (node.style() == Node.Style.ALIAS) {
            result.replace(node.start(), node.end(), YamlPrinter.flow(node.value()));
        } else {
            for (int i = node.entries().size() - 1; i >= 0; i--) {
                expand(node.entries().get(i).node(), result);
            }
        }
    }

    /** The new spelling of the node's span, or null if it must be written afresh. */
    private @Nullable String inPlace(Node node, Value before, Value after) {
        if (same(before, after)) {
            return text.substring(node.start(), end(node));
        }
        if (node.style() == Node.Style.ALIAS || node.entries().isEmpty()) {
            return null;
        }
        List<Slot> slots = matching.of(node, before, after);
        if (slots.isEmpty()) {
            return null;
        }
        return node.style() == Node.Style.FLOW ? joinFlow(node, slots) : joinBlock(node, slots);
    }

    /** Whether the two are equal, and spelled alike. */
    @SuppressWarnings("ReferenceEquality") // Most parts of an edited value are the very same.
    public static boolean same(Value before, Value after) {
        if (before == after) {
            return true;
        }
        if (before instanceof RecordValue old && after instanceof RecordValue now) {
            boolean same = old.size() == now.size();
            for (int i = 0; same && i < old.size(); i++) {
                same = old.keyAt(i).equals(now.keyAt(i)) && same(old.valueAt(i), now.valueAt(i));
            }
            return same;
        }
        if (before instanceof ListValue old && after instanceof ListValue now) {
            boolean same = old.items().size() == now.items().size();
            for (int i = 0; same && i < old.items().size(); i++) {
                same = same(old.items().get(i), now.items().get(i));
            }
            return same;
        }
        return before.equals(after) && before.text().equals(after.text());
    }

    private String joinBlock(Node node, List<Slot> slots) {
        int column = column(node.start());
        String plainGap = newline + " ".repeat(column);
        BitSet kept = new BitSet();
        for (Slot slot : slots) {
            if (slot.origin() >= 0) {
                kept.set(slot.origin());
            }
        }
        StringBuilder result = new StringBuilder();
        for (Slot slot : slots) {
            if (!result.isEmpty() && slot.origin() > 0 && kept.get(slot.origin() - 1) && isUntouched(node, slot)) {
                result.append(
                        text,
                        lineEnd(node.entries().get(slot.origin() - 1)),
                        lineEnd(node.entries().get(slot.origin())));
                continue;
            }
            StringBuilder gap = new StringBuilder();
            for (int gone = slot.origin() - 1; gone >= 0 && !kept.get(gone); gone--) {
                gap.insert(0, commentsOf(node, gone));
            }
            gap.append(slot.origin() > 0 ? gap(node, slot.origin()) : plainGap);
            result.append(result.isEmpty() ? gap.toString().stripLeading() : gap);
            result.append(
                    slot.origin() < 0
                            ? newBlockEntry(node, slot, column)
                            : blockEntry(node.entries().get(slot.origin()), slot, column));
        }
        IntStream.range(kept.length(), node.entries().size()).forEach(gone -> result.append(commentsOf(node, gone)));
        return result.toString();
    }

    private static boolean isUntouched(Node block, Slot slot) {
        return Objects.equals(slot.key(), block.entries().get(slot.origin()).key())
                && same(slot.before(), slot.after());
    }

    private String newBlockEntry(Node node, Slot slot, int column) {
        if (slot.key() != null) {
            return YamlPrinter.scalar(slot.key(), false) + ":" + lines(YamlPrinter.afterKey(slot.after(), column));
        }
        // A list of one-line items gets another, unless the item holds a list of maps.
        String flow = YamlPrinter.flow(slot.after());
        boolean oneLine = node.entries().stream().allMatch(entry -> entry.node().style() == Node.Style.FLOW)
                && !flow.contains("[{")
                && !flow.contains("\\n");
        return "-" + (oneLine ? " " + flow : lines(YamlPrinter.afterDash(slot.after(), column)));
    }

    private String blockEntry(Node.Entry entry, Slot slot, int column) {
        Node node = entry.node();
        String head = head(entry, slot);
        String between = text.substring(entry.headEnd(), Math.max(entry.headEnd(), node.start()));
        String trail = text.substring(Math.max(entry.headEnd(), end(node)), lineEnd(entry));
        String patched = inPlace(node, slot.before(), slot.after());
        if (patched != null) {
            return head + between + patched + trail;
        }
        String fresh = slot.key() == null
                ? YamlPrinter.afterDash(slot.after(), column)
                : YamlPrinter.afterKey(slot.after(), column);
        // A comment on the line stays on it; the comment lines of the old value go above the entry.
        int firstBreak = fresh.contains("\n") ? fresh.indexOf('\n') : fresh.length();
        String above = commentsIn(entry);
        String lead = above.isEmpty() ? "" : above.stripLeading() + newline + " ".repeat(column);
        return lead
                + head
                + fresh.substring(0, firstBreak)
                + (trail.isBlank() ? "" : trail)
                + lines(fresh.substring(firstBreak));
    }

    private String joinFlow(Node node, List<Slot> slots) {
        List<Node.Entry> entries = node.entries();
        String opening = text.substring(node.start(), entries.get(0).start());
        String plainGap = opening.contains("\n")
                ? "," + newline + " ".repeat(column(entries.get(0).start()))
                : ", ";
        StringBuilder result = new StringBuilder(opening);
        for (Slot slot : slots) {
            if (result.length() > opening.length()) {
                result.append(
                        slot.origin() > 0
                                ? text.substring(
                                        flowEnd(entries.get(slot.origin() - 1)),
                                        entries.get(slot.origin()).start())
                                : plainGap);
            }
            if (slot.origin() < 0) {
                result.append(slot.key() == null ? "" : key(slot.key(), true) + ": ")
                        .append(flow(slot.after(), entries.get(0).start()));
            } else {
                Node.Entry entry = entries.get(slot.origin());
                String patched = inPlace(entry.node(), slot.before(), slot.after());
                result.append(head(entry, slot));
                result.append(
                        patched == null
                                ? (slot.key() == null ? "" : " ") + flow(slot.after(), entry.start())
                                : text.substring(
                                                entry.headEnd(),
                                                Math.max(
                                                        entry.headEnd(),
                                                        entry.node().start()))
                                        + patched);
            }
        }
        return result.append(text, flowEnd(entries.get(entries.size() - 1)), node.end())
                .toString();
    }

    private String head(Node.Entry entry, Slot slot) {
        return slot.key() == null || slot.key().equals(entry.key())
                ? text.substring(entry.start(), entry.headEnd())
                : key(slot.key(), true) + ":";
    }

    private String key(String key, boolean inFlow) {
        return json ? YamlPrinter.escapeUnprintable(Json.compact(new TextValue(key))) : YamlPrinter.scalar(key, inFlow);
    }

    private String flow(Value value, int at) {
        if (!json) {
            return YamlPrinter.flow(value);
        }
        String lead = text.substring(at - column(at), at);
        String spelled = lead.isBlank() ? Json.pretty(value) : Json.compact(value);
        return YamlPrinter.escapeUnprintable(spelled).replace("\n", newline + lead);
    }

    /** The line break, blank lines, comment lines and indentation before an entry that is not the first. */
    private String gap(Node block, int index) {
        return text.substring(
                lineEnd(block.entries().get(index - 1)),
                block.entries().get(index).start());
    }

    /** The comment lines above and inside an entry of a block. */
    private String commentsOf(Node block, int index) {
        return (index == 0 ? "" : comments(gap(block, index)))
                + commentsIn(block.entries().get(index));
    }

    private String commentsIn(Node.Entry entry) {
        Node node = entry.node();
        int children = node.style() == Node.Style.BLOCK ? node.entries().size() : 0;
        return comments(text.substring(entry.headEnd(), Math.max(entry.headEnd(), node.start())))
                + IntStream.range(0, children)
                        .mapToObj(index -> commentsOf(node, index))
                        .collect(Collectors.joining());
    }

    private String comments(String gap) {
        return gap.lines()
                .filter(line -> line.strip().startsWith("#"))
                .map(line -> newline + line)
                .collect(Collectors.joining());
    }

    /** A block takes in the comment on its last line. */
    private int end(Node node) {
        return node.style() == Node.Style.BLOCK
                ? lineEnd(node.entries().get(node.entries().size() - 1))
                : node.end();
    }

    private int lineEnd(Node.Entry entry) {
        int at = flowEnd(entry);
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private static int flowEnd(Node.Entry entry) {
        return Math.max(entry.headEnd(), entry.node().end());
    }

    private int column(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1) - 1;
    }

    private String lines(String printed) {
        return printed.replace("\n", newline);
    }
}
