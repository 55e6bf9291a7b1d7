package io.mapwright.editor.preview;

import io.mapwright.data.ErrorCode;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.scene.Look;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Controls;
import io.mapwright.editor.views.Finding;
import io.mapwright.editor.views.Links;
import io.mapwright.editor.views.Marks;
import io.mapwright.engine.Problem;
import io.mapwright.model.Action;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.runtime.design.PreviewResult.Failure;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/** The failures beneath the output, each a link to its row. It is as tall as its text, up to a few lines. */
final class FailureList {
    private static final int LINES_IN_SIGHT = 4;
    private static final int MAX_FAILURES = 100;

    private final ScrolledComposite scroller;
    private final Link text;
    private final Look look;
    private List<Finding> failures = List.of();

    FailureList(Composite parent, Consumer<Finding> opened) {
        look = Look.of(parent);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(scroller);
        Composite body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(look.gap(), look.gap() / 2).applyTo(body);
        body.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Colors.of(parent).error());
            event.gc.drawLine(0, 0, body.getSize().x, 0);
        });
        text = new Link(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(text);
        Links.listen(text, index -> opened.accept(failures.get(index)));
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        parent.addListener(SWT.Resize, event -> fit());
        Controls.setShown(scroller, false);
    }

    int size() {
        return failures.size();
    }

    /** Lists what failed in this record, and the errors that keep an action, or the whole map, from running. */
    void show(MapSession session, @Nullable PreviewResult result) {
        List<Finding> failed = (result == null ? Stream.<Failure>empty() : result.failures().stream())
                // A lookup that waits for a connection has not failed, and says so in its own row.
                .filter(failure -> failure.cause().code() != ErrorCode.NO_DATABASE)
                .map(failure -> finding(session, failure))
                .distinct()
                .limit(MAX_FAILURES)
                .toList();
        Stream<Finding> errors = session.problems().stream()
                .filter(Problem::isError)
                .limit(MAX_FAILURES)
                .map(problem -> Finding.of(session.file(), problem))
                .filter(error ->
                        failed.stream().noneMatch(known -> known.field().equals(error.field())));
        List<Finding> now = Stream.concat(failed.stream(), errors).toList();
        if (!now.equals(failures)) {
            failures = now;
            text.setText(IntStream.range(0, now.size()).mapToObj(this::line).collect(Collectors.joining("\n")));
            Controls.setShown(scroller, !now.isEmpty());
            fit();
            text.requestLayout();
        }
    }

    private String line(int index) {
        Finding failure = failures.get(index);
        String field = failure.field();
        String place = field.isEmpty() ? "Line " + failure.place().get().line() : field;
        boolean named = !field.isEmpty() && failure.message().startsWith(field + " ");
        String rest = named ? failure.message().substring(field.length()) : ": " + failure.message();
        return Marks.ERROR + " " + Links.anchor(index, place) + Links.plain(rest);
    }

    private void fit() {
        int height = scroller.getContent().computeSize(scroller.getParent().getClientArea().width, SWT.DEFAULT).y;
        scroller.setMinHeight(height);
        ((GridData) scroller.getLayoutData()).heightHint = Math.min(height, LINES_IN_SIGHT * look.line() + look.gap());
        scroller.requestLayout();
    }

    private static Finding finding(MapSession session, Failure failure) {
        Action action = failure.action();
        return new Finding(
                true,
                failure.cause().reason(),
                failure.target().toString(),
                action != null && EcoreUtil.isAncestor(session.mapping(), action)
                        ? new OfAction(action)
                        : new OfField(Side.OUTPUT, failure.target()),
                new Finding.Place(session.file(), session.mapping(), null));
    }
}
