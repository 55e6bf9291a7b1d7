package io.mapwright.model.util;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A path as an action spells it.
 *
 * @param rooted it starts with {@code #/}: again at the declared inputs
 * @param up how many times it starts with {@code ../}: that many loops further out
 * @param path what follows, less any leading {@code $item}
 */
public record WrittenPath(boolean rooted, int up, FieldPath path) {
    public static final String ITEM = "$item";
    public static final String GROUP = "$group";
    public static final String ROOT = "#/";
    public static final String UP = "../";

    /** An editor asks for the same paths after every edit. */
    private static final Map<String, WrittenPath> PARSED = new ConcurrentHashMap<>();

    /** Paths that share their parents are compared sooner. */
    private static final Map<FieldPath, FieldPath> PARENTS = new ConcurrentHashMap<>();

    private static final int MOST_PARSED = 50_000;

    public static WrittenPath parse(String text) {
        WrittenPath known = PARSED.get(text);
        if (known == null) {
            if (PARSED.size() >= MOST_PARSED) {
                PARSED.clear();
                PARENTS.clear();
            }
            known = read(text);
            PARSED.put(text, known);
        }
        return known;
    }

    private static WrittenPath read(String text) {
        if (text.startsWith(ROOT)) {
            return new WrittenPath(true, 0, underSharedParent(FieldPath.parse(text.substring(ROOT.length()))));
        }
        int up = 0;
        while (text.startsWith(UP, up * UP.length())) {
            up++;
        }
        String rest = text.substring(up * UP.length());
        boolean item = rest.equals(ITEM) || rest.startsWith(ITEM + ".") || isGroup(rest);
        return new WrittenPath(
                false, up, underSharedParent(FieldPath.parse(rest).after(item ? 1 : 0)));
    }

    private static FieldPath underSharedParent(FieldPath path) {
        return path.size() < 2
                ? path
                : PARENTS.computeIfAbsent(path.parent(), parent -> parent).child(path.last());
    }

    /** Whether the path starts at all the items of a group. It names the same fields as one that starts at its first. */
    public static boolean isGroup(String text) {
        return text.contains(GROUP) && text.matches("(\\.\\./)*\\$group(\\..*)?");
    }

    @Override
    public String toString() {
        return (rooted ? ROOT : UP.repeat(up)) + (path.isEmpty() ? ITEM : path.toString());
    }
}
