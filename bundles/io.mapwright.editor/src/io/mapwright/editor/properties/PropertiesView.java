package io.mapwright.editor.properties;

import static java.util.Objects.requireNonNull;

import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.MapView;
import io.mapwright.mapfile.MapFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** A form for the selected action, field, input or output, or for the map when nothing is selected. */
public final class PropertiesView extends MapView {
    public static final String ID = "io.mapwright.editor.properties";

    private static final int AFTER_EDIT_MILLIS = 150;
    private static final int MOST_SPARES = 4;

    private final Runnable catchUp = this::catchUp;
    private @Nullable MapSession awaited;

    /** Text that was refused, by map, and then by form and field. */
    private final Map<MapSession, Map<String, Entry.Refused>> refused = new WeakHashMap<>();

    private @Nullable Area area;
    private @Nullable Shown shown;

    /** The last forms of output fields, oldest first, each hidden until it can serve another field. */
    private final List<Sheet> spares = new ArrayList<>();

    private record Area(ScrolledComposite scroller, Look look) {}

    /** @param outline see {@link TargetSheet#outline} */
    private record Sheet(
            Form form, Subject subject, @Nullable List<Object> outline) {}

    private record Shown(Sheet sheet, Runnable stopSaving) {
        Form form() {
            return sheet.form;
        }

        Subject subject() {
            return sheet.subject;
        }
    }

    @Override
    protected void createContent(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        area = new Area(scroller, Look.of(parent));
        scroller.getVerticalBar().setIncrement(area.look.line());
        scroller.addListener(SWT.Resize, event -> fit(true));
        scroller.addListener(SWT.Dispose, event -> leave());
    }

    @Override
    protected @Nullable String placeholder(@Nullable MapSession map) {
        if (map == null) {
            return "Open a map, then select a link, a field, an input or an output to edit it here.";
        }
        MapFileException error = map.sourceError();
        return error == null
                ? null
                : "Mend line " + error.line() + " in the Source tab, and the map can be edited here again.";
    }

    @Override
    protected void follow(@Nullable MapSession map) {
        awaited = null;
        Shown old = leave();
        if (old != null) {
            spares.add(old.sheet);
        }
        if (map != null && map.sourceError() == null) {
            show(map, sheetFor(map, Subject.of(map)));
        } else {
            requireNonNull(area).scroller.setContent(null);
        }
        tidySpares(map);
    }

    private void tidySpares(@Nullable MapSession map) {
        int kept = 0;
        for (int i = spares.size() - 1; i >= 0; i--) {
            Sheet spare = spares.get(i);
            if (spare.outline != null && spare.form.session().equals(map) && ++kept <= MOST_SPARES) {
                spare.form.grid().setVisible(false);
            } else {
                spares.remove(i).form.grid().dispose();
            }
        }
    }

    @Override
    protected void changed(MapSession map, Change change) {
        boolean mayDiffer = change == Change.MODEL || change == Change.SELECTION;
        if (awaited != null) {
            return;
        }
        if (mayDiffer
                && map.preview().isPending()
                && !isActive()
                && (shown == null || !shown.form().isChanging())) {
            // Updating a form takes about as long as an edit does, and the edit's result should not wait for it.
            awaited = map;
            Display.getCurrent().timerExec(AFTER_EDIT_MILLIS, catchUp);
        } else if (mayDiffer) {
            update(map);
        } else if (shown != null) {
            shown.form().refresh();
        }
    }

    private void update(MapSession map) {
        awaited = null;
        if (shown != null && (shown.form().isChanging() || shown.subject().isSame(Subject.of(map)))) {
            shown.form().refresh();
        } else {
            follow(map);
        }
    }

    /** A click on a form that is scrolled down must not take it back to its first field. */
    @Override
    public void setFocus() {
        ScrolledComposite scroller = requireNonNull(area).scroller;
        Point origin = scroller.getOrigin();
        super.setFocus();
        scroller.setOrigin(origin);
    }

    /** Whether the form has yet to catch up with the selection. */
    public boolean isPending() {
        return awaited != null;
    }

    private boolean isActive() {
        return equals(getSite().getPage().getActivePart());
    }

    private void catchUp() {
        if (awaited != null && !requireNonNull(area).scroller.isDisposed()) {
            update(awaited);
        }
    }

    /** Undo first takes back text that the map refused. */
    @Override
    protected boolean stepBackOrForth(boolean back) {
        if (shown == null) {
            return false;
        }
        Form form = shown.form();
        form.finish();
        return back && form.entries().stream().anyMatch(Entry::dropRefused);
    }

    /** Hands in what is still being typed, and returns the form that was on show. */
    private @Nullable Shown leave() {
        Shown old = shown;
        if (old != null) {
            old.form().finish();
            old.stopSaving.run();
            Map<String, Entry.Refused> kept = refusedIn(old.form().session());
            for (Entry entry : old.form().entries()) {
                kept.compute(key(old.subject(), entry), (key, earlier) -> entry.refused());
            }
        }
        shown = null;
        return old;
    }

    private Sheet sheetFor(MapSession map, Subject subject) {
        List<Object> outline = subject instanceof Subject.Target target ? TargetSheet.outline(target) : null;
        Sheet kept = spares.stream()
                .filter(spare -> outline != null && outline.equals(spare.outline))
                .findFirst()
                .orElse(null);
        if (kept == null) {
            return new Sheet(build(map, subject), subject, outline);
        }
        spares.remove(kept);
        ((Subject.Target) kept.subject).turnTo((Subject.Target) subject);
        kept.form.restart();
        kept.form.grid().setVisible(true);
        return kept;
    }

    private Form build(MapSession map, Subject subject) {
        Area in = requireNonNull(area);
        Form form = new Form(in.scroller, in.look, map, () -> fit(false));
        if (subject instanceof Subject.Target target) {
            new TargetSheet(form, target).build();
        } else if (subject instanceof Subject.Source source) {
            SourceSheet.build(form, source);
        } else if (subject instanceof Subject.OnePort of) {
            new PortSheet(form, of.port()).build(getSite().getPage());
        } else {
            new MapSheet(form, map.mapping()).build();
        }
        return form;
    }

    private void show(MapSession map, Sheet sheet) {
        Form form = sheet.form;
        for (Entry entry : form.entries()) {
            Entry.Refused earlier = refusedIn(map).get(key(sheet.subject, entry));
            if (earlier != null) {
                entry.restore(earlier);
            }
        }
        form.refresh();
        requireNonNull(area).scroller.setContent(form.grid());
        shown = new Shown(sheet, map.addTypist(() -> {
            form.finish();
            return true;
        }));
        fit(false);
    }

    private Map<String, Entry.Refused> refusedIn(MapSession map) {
        return refused.computeIfAbsent(map, unused -> new HashMap<>());
    }

    private static String key(Subject subject, Entry entry) {
        if (subject instanceof Subject.OnePort of) {
            return Side.of(of.port()) + " " + of.port().getName() + " " + entry.label();
        }
        return (subject instanceof Subject.Target target ? target.path() : "") + " " + entry.label();
    }

    /** @param remeasure every control, and not just those that have asked for a new layout */
    private void fit(boolean remeasure) {
        if (area != null && shown != null) {
            int width = area.scroller.getClientArea().width;
            area.scroller.setMinHeight(shown.form().grid().computeSize(width, SWT.DEFAULT, remeasure).y);
        }
    }
}
