package io.mapwright.editor.structure;

import io.mapwright.editor.scene.Look;
import io.mapwright.editor.views.Wording;
import io.mapwright.engine.structure.Branch;
import io.mapwright.engine.structure.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** A tree whose rows are made as they are unfolded, with a column for each field. */
final class TreeView {
    /** Levels are unfolded at first while they add up to no more rows than this. */
    private static final int FIRST_ROWS = 150;

    private static final int FIRST_LEVELS = 8;
    /** More children than this come a page at a time. */
    private static final int PAGE = 500;

    private final Tree tree;
    private final Look look;
    private Columns columns = Columns.of(List.of());

    /** The children of a branch that are not shown yet. */
    private record Rest(Branch parent, int from) {}

    /** What is worked out off the UI thread. */
    record Content(Branch root, Columns columns, int records) {
        static Content of(Branch root) {
            List<Item> records = new ArrayList<>();
            Deque<Branch> waiting = new ArrayDeque<>(List.of(root));
            while (!waiting.isEmpty()) {
                Branch next = waiting.remove();
                Stream.ofNullable(next.item()).forEach(records::add);
                waiting.addAll(next.children());
            }
            return new Content(root, Columns.of(records), records.size());
        }
    }

    TreeView(Composite parent) {
        tree = new Tree(parent, SWT.FULL_SELECTION);
        look = Look.of(parent);
        tree.setHeaderVisible(true);
        tree.addListener(SWT.Expand, event -> fill((TreeItem) event.item));
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TreeItem more && more.getData() instanceof Rest) {
                fill(more.getParentItem());
            }
        });
    }

    Control show(Content content) {
        columns = content.columns;
        tree.setRedraw(false);
        tree.removeAll();
        Arrays.stream(tree.getColumns()).forEach(TreeColumn::dispose);
        columns.headers().forEach(header -> new TreeColumn(tree, SWT.NONE).setText(header.replace("&", "&&")));
        List<TreeItem> level = List.of(describe(new TreeItem(tree, SWT.NONE), content.root));
        List<TreeItem> shown = new ArrayList<>(level);
        int depth = 0;
        while (!level.isEmpty()
                && depth < FIRST_LEVELS
                && (depth == 0 || shown.size() + children(level) <= FIRST_ROWS)) {
            level.forEach(this::fill);
            level.forEach(item -> item.setExpanded(true));
            level = level.stream()
                    .flatMap(item -> Arrays.stream(item.getItems()))
                    .toList();
            shown.addAll(level);
            depth++;
        }
        for (int i = 0; i < tree.getColumnCount(); i++) {
            int column = i;
            Stream<String> texts = Stream.concat(
                    Stream.of(columns.headers().get(column)),
                    shown.stream().limit(FIRST_ROWS).map(item -> item.getText(column)));
            tree.getColumn(column)
                    .setWidth(Columns.width(look, texts) + (column == 0 ? (depth + 1) * look.indent() : 0));
        }
        tree.setRedraw(true);
        return tree;
    }

    private static int children(List<TreeItem> level) {
        return level.stream()
                .mapToInt(item -> item.getData() instanceof Branch branch
                        ? branch.children().size()
                        : 0)
                .sum();
    }

    /** Puts the next page of children in the place of the row that stands for them. */
    private void fill(TreeItem parent) {
        TreeItem last = parent.getItemCount() == 0 ? null : parent.getItem(parent.getItemCount() - 1);
        if (last == null || !(last.getData() instanceof Rest rest)) {
            return;
        }
        List<Branch> children = rest.parent.children();
        int end = Math.min(children.size(), rest.from + PAGE);
        describe(last, children.get(rest.from));
        children.subList(rest.from + 1, end).forEach(child -> describe(new TreeItem(parent, SWT.NONE), child));
        addRest(parent, new Rest(rest.parent, end));
    }

    private TreeItem describe(TreeItem row, Branch branch) {
        Item record = branch.item();
        row.setData(branch);
        row.setFont(record == null ? look.bold() : null);
        row.setText(
                record == null
                        ? new String[] {Columns.oneLine(branch.name())}
                        : IntStream.range(0, tree.getColumnCount())
                                .mapToObj(column -> columns.text(record, column))
                                .toArray(String[]::new));
        addRest(row, new Rest(branch, 0));
        return row;
    }

    private void addRest(TreeItem parent, Rest rest) {
        int left = rest.parent.children().size() - rest.from;
        if (left > 0) {
            TreeItem more = new TreeItem(parent, SWT.NONE);
            more.setData(rest);
            more.setFont(look.italic());
            more.setText(Wording.count(left, "more row") + ": double-click");
        }
    }
}
