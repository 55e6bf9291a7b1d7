package io.mapwright.editor.properties;

import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.Links;
import io.mapwright.model.Action;
import io.mapwright.model.Field;
import io.mapwright.model.Mapping;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.PreviewResult;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;

/** What there is to know about an input field. */
final class SourceSheet {
    private SourceSheet() {}

    static void build(Form form, Subject.Source source) {
        Mapping mapping = source.mapping();
        FieldPath path = source.path();
        form.heading(path::toString, Schemas.named(mapping.getInputs(), path.head()), problem -> false);
        form.fact("Type", () -> Schemas.label(Schemas.typeAt(mapping.getInputs(), path)));
        form.fact("Sample", () -> sample(form.session().preview().result(), path));
        Field field = Schemas.field(Schemas.typeAt(mapping.getInputs(), path.parent()), path.last());
        if (field != null && field.getDocumentation() != null) {
            form.fact("About", field::getDocumentation);
        }
        form.label("Read by", "The actions that read this field.");
        Link readers = new Link(form.grid(), SWT.NONE);
        Form.fill(readers);
        Supplier<List<Action>> actions = () -> new OfField(Side.INPUT, path).actions(mapping);
        Links.listen(
                readers,
                index -> form.session().select(new OfAction(actions.get().get(index))));
        form.onRefresh(() -> {
            List<String> targets = actions.get().stream()
                    .map(action -> ActionPaths.target(action).toString())
                    .toList();
            readers.setText(targets.isEmpty() ? "Nothing yet. Drag it to an output field." : Links.markup(targets));
            readers.requestLayout();
        });
    }

    private static String sample(@Nullable PreviewResult preview, FieldPath path) {
        return preview == null ? "…" : TargetSheet.brief(preview.inputValue(path));
    }
}
