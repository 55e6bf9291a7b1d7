package io.mapwright.data;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The items of a list deep in a document. Each record is the document with only that item on the way to it, so the
 * fields of its parents are there too. If a field that is read might still follow the items, they wait on disk until
 * their parent ends.
 */
public final class NestedRecords implements RecordReader {
    private static final int NONE = -1;

    private final RecordReader source;
    private final @Nullable Cursor cursor;
    private final List<String> path;
    private final boolean keepsUnread;

    /** For each parent, its other fields that are read. */
    private final List<Set<String>> needed = new ArrayList<>();

    /** The first parent that is read as a whole. */
    private int wholeFrom = Integer.MAX_VALUE;

    private final List<Parent> parents = new ArrayList<>();
    private final Deque<Value> flattened = new ArrayDeque<>();
    private final HeldItems held = new HeldItems();
    private final PathSearch search;

    /** The depth of the parent whose end the items wait for. */
    private int holder = NONE;

    private boolean releasing;
    private boolean ended;
    private long line;

    private static final class Parent {
        private final RecordValue fields;
        private boolean streamed;

        Parent(RecordValue fields) {
            this.fields = fields;
        }
    }

    /**
     * @param read the paths that will be read from the records
     * @param keepsUnread whether the parents have their other fields too, however large they are
     */
    public NestedRecords(RecordReader source, List<String> path, List<List<String>> read, boolean keepsUnread)
            throws IOException {
        this.source = source;
        this.path = path;
        this.keepsUnread = keepsUnread;
        search = new PathSearch(path);
        cursor = source.cursor(path.get(0));
        for (int depth = 0; depth < path.size(); depth++) {
            Set<String> fields = new HashSet<>();
            for (List<String> other : read) {
                if (other.equals(path.subList(0, depth))) {
                    wholeFrom = Math.min(wholeFrom, depth);
                } else if (other.size() > depth
                        && other.subList(0, depth).equals(path.subList(0, depth))
                        && !other.get(depth).equals(path.get(depth))) {
                    fields.add(other.get(depth));
                }
            }
            needed.add(fields);
        }
    }

    @Override
    public Value next() throws IOException {
        Value record = ABSENT;
        while (record == ABSENT && !ended) {
            record = cursor == null ? nextOfWhole() : releasing ? release() : advance(cursor);
            if (ended) {
                search.failure().ifPresent(source::warn);
            }
        }
        return record;
    }

    private Value nextOfWhole() throws IOException {
        if (flattened.isEmpty()) {
            Value document = source.next();
            ended = document == ABSENT;
            line = source.line();
            try {
                flatten(document, 0, flattened::add);
            } catch (DataException e) {
                flattened.clear();
                throw e.atLine(line, 0).skipping(document.text());
            }
        }
        return requireNonNullElse(flattened.poll(), ABSENT);
    }

    /** One step through the document, which may give a record. */
    private Value advance(Cursor at) throws IOException {
        if (parents.isEmpty()) {
            ended = !push(at.enterRoot());
            return ABSENT;
        }
        int depth = parents.size() - 1;
        String name = at.nextMember(path.get(depth));
        if (name == null) {
            leave(depth);
            return ABSENT;
        }
        search.met(name, depth);
        if (name.equals(path.get(depth))) {
            return at.isAtItem() ? descend(at, depth) : ABSENT;
        }
        other(at, name, depth);
        return ABSENT;
    }

    private Value descend(Cursor at, int depth) throws IOException {
        Parent parent = parents.get(depth);
        if (holder == NONE && !parent.streamed && mayLackFields(parent, depth)) {
            holder = depth;
        }
        parent.streamed = holder == NONE;
        line = at.line();
        if (depth < path.size() - 1) {
            push(at.enter());
        } else if (holder == NONE) {
            return wrap(at.read());
        } else {
            held.add(at.read(), line, depth - holder);
        }
        return ABSENT;
    }

    private void leave(int depth) throws IOException {
        if (depth == holder) {
            releasing = true;
            return;
        }
        Parent parent = parents.remove(depth);
        if (holder != NONE) {
            held.endParent(depth - holder - 1, parent.fields);
        }
    }

    private Value release() throws IOException {
        HeldItems.Item item = held.take();
        if (item == null) {
            parents.remove(holder);
            holder = NONE;
            releasing = false;
            return ABSENT;
        }
        line = item.line();
        Value record = item.value();
        for (int i = item.parents().size() - 1; i >= 0; i--) {
            record = with(item.parents().get(i), path.get(holder + 1 + i), record);
        }
        return wrap(record);
    }

    /** An XML element has all its attributes from the start. */
    private boolean mayLackFields(Parent parent, int depth) {
        boolean xml = source.format() == DataFormat.XML;
        return depth >= wholeFrom
                || needed.get(depth).stream()
                        .anyMatch(name -> !parent.fields.has(name) && !(xml && name.startsWith(RecordValue.ATTRIBUTE)));
    }

    private void other(Cursor at, String name, int depth) throws IOException {
        Parent parent = parents.get(depth);
        boolean read = depth >= wholeFrom || needed.get(depth).contains(name);
        if (parent.streamed && read) {
            String reason = name + " stands both before and after " + path.get(depth)
                    + ", so earlier records lacked part of it. Loop with foreach instead of \"each\"";
            throw new DataException(ErrorCode.MALFORMED_INPUT, reason).atLine(at.line(), 0);
        }
        if (read && source.format() == DataFormat.JSON && parent.fields.has(name)) {
            throw new DataException(ErrorCode.MALFORMED_INPUT, "not valid JSON: " + JsonErrors.keyTwice(name))
                    .atLine(at.line(), 0);
        }
        if (read || (keepsUnread && !parent.streamed)) {
            at.readInto(parent.fields, name);
        } else {
            at.skip();
        }
    }

    private boolean push(@Nullable RecordValue fields) {
        return fields != null && parents.add(new Parent(fields));
    }

    private Value wrap(Value item) {
        Value record = item;
        for (int depth = parents.size() - 1; depth >= 0; depth--) {
            record = with(parents.get(depth).fields, path.get(depth), record);
        }
        return record;
    }

    private void flatten(Value value, int depth, Consumer<Value> taker) {
        if (depth == path.size()) {
            taker.accept(value);
        } else if (value instanceof RecordValue parent) {
            for (int i = 0; i < parent.size() && search.endsAt(depth); i++) {
                search.met(parent.keyAt(i), depth);
            }
            for (Value item : ListValue.itemsOf(parent.get(path.get(depth)))) {
                flatten(item, depth + 1, record -> taker.accept(with(parent, path.get(depth), record)));
            }
        } else if (value instanceof ListValue list) {
            list.items().forEach(item -> flatten(item, depth, taker));
        } else if (!(value instanceof Nothing)) {
            throw noParent(value);
        }
    }

    static DataException noParent(Value found) {
        return new DataException(
                ErrorCode.MALFORMED_INPUT, Json.brief(found) + " stands where \"each\" expects an object");
    }

    private static RecordValue with(RecordValue parent, String name, Value child) {
        RecordValue copy = new RecordValue().as(parent.markup());
        parent.forEach(copy::put);
        return copy.put(name, child);
    }

    @Override
    public DataFormat format() {
        return source.format();
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            held.close();
        }
    }
}
