package io.mapwright.data.yaml;

import io.mapwright.data.DataException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a changed text by reading only the entries that the change touches. Wherever those might mean something else
 * by themselves than in their place, it parses the whole text.
 */
public final class Reparser {
    private static final Pattern DOCUMENT_MARK = Pattern.compile("(?m)^(---|\\.\\.\\.|%)");

    private final String before;
    private final String after;
    private final int growth;

    /** The stretch of the earlier text that has changed. */
    private final int from;

    private final int to;

    private Reparser(String before, String after) {
        this.before = before;
        this.after = after;
        growth = after.length() - before.length();
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int end = before.length();
        while (end > head && end + growth > head && before.charAt(end - 1) == after.charAt(end + growth - 1)) {
            end--;
        }
        from = head;
        to = end;
    }

    /**
     * What {@link YamlParser#parse} gives for {@code after}. Values that did not change are those of {@code root}.
     *
     * @param root what it gave for {@code before}
     */
    public static Node parse(String before, Node root, String after) {
        Node spliced = before.contains("%TAG") || isTangled(before, root)
                ? null
                : new Reparser(before, after).within(root, before.length(), 0);
        return spliced != null ? spliced : YamlParser.parse(after);
    }

    /** Whether it has an alias, or a key without a colon, whose empty value lies in the entry after it. */
    private static boolean isTangled(String text, Node node) {
        for (int i = 0; i < node.entries().size(); i++) {
            Node.Entry entry = node.entries().get(i);
            boolean bare = entry.key() != null
                    && (!text.startsWith(":", entry.headEnd() - 1)
                            || entry.node().start() < entry.headEnd());
            if (bare
                    || entry.node().style() == Node.Style.ALIAS
                    || text.startsWith("*", entry.start())
                    || isTangled(text, entry.node())) {
                return true;
            }
        }
        return false;
    }

    /**
     * The node as it is now; null if the change reaches beyond it, or cannot be read apart.
     *
     * @param limit the start of the line of whatever follows the node, or the end of the text
     */
    private @Nullable Node within(Node node, int limit, int depth) {
        if (node.style() != Node.Style.BLOCK || node.start() > from) {
            return null;
        }
        List<Node.Entry> entries = node.entries();
        int first = entries.size() - 1;
        // What is put in right before an entry may belong to the one before.
        while (first > 0 && entries.get(first).start() >= from) {
            first--;
        }
        int next = first + 1;
        while (next < entries.size() && lineStart(entries.get(next)) <= to) {
            next++;
        }
        int end = next < entries.size() ? lineStart(entries.get(next)) : limit;
        Node.Entry entry = entries.get(first);
        Node inner = next == first + 1 ? within(entry.node(), end, depth + 1) : null;
        try {
            List<Node.Entry> fresh = inner != null
                    ? List.of(new Node.Entry(entry.key(), entry.start(), entry.headEnd(), inner))
                    : read(node, entry, end, depth);
            if (fresh == null) {
                return null;
            }
            List<Node.Entry> all = new ArrayList<>(entries.subList(0, first));
            all.addAll(fresh);
            all.addAll(moved(entries.subList(next, entries.size()), growth));
            return YamlParser.block(after, node.isMap(), all);
        } catch (DataException reportedByTheWholeParse) {
            return null;
        }
    }

    /** The entries that now stand where {@code first} and those after it stood. */
    private @Nullable List<Node.Entry> read(Node block, Node.Entry first, int end, int depth) {
        int start = lineStart(first);
        if (start < 0) {
            return null;
        }
        String lines = after.substring(start, end + growth);
        if (DOCUMENT_MARK.matcher(lines).find()) {
            return null;
        }
        Node part = YamlParser.parse(lines, depth);
        boolean fits = part.style() == Node.Style.BLOCK
                && part.isMap() == block.isMap()
                && start + part.start() == first.start()
                && !isTangled(lines, part);
        return fits ? moved(part.entries(), start) : null;
    }

    /** -1 unless the entry is the first thing on its line. */
    private int lineStart(Node.Entry entry) {
        int at = entry.start();
        while (at > 0 && before.charAt(at - 1) == ' ') {
            at--;
        }
        return at == 0 || before.charAt(at - 1) == '\n' ? at : -1;
    }

    private static List<Node.Entry> moved(List<Node.Entry> entries, int by) {
        if (by == 0 || entries.isEmpty()) {
            return entries;
        }
        List<Node.Entry> moved = new ArrayList<>(entries.size());
        for (Node.Entry entry : entries) {
            Node node = entry.node();
            moved.add(new Node.Entry(
                    entry.key(),
                    entry.start() + by,
                    entry.headEnd() + by,
                    new Node(
                            node.style(),
                            node.value(),
                            node.start() + by,
                            node.end() + by,
                            moved(node.entries(), by),
                            node.weight())));
        }
        return moved;
    }
}
