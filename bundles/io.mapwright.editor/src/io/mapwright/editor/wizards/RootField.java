package io.mapwright.editor.wizards;

import static java.util.Objects.requireNonNullElse;

import io.mapwright.runtime.design.Roots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Picks the element or definition of a schema file to start from, in a grid of three columns. */
final class RootField {
    private static final Roots NONE = new Roots(List.of(), "");

    private final Label label;
    private final Combo combo;
    private Roots shown = NONE;
    private boolean filling;

    RootField(Composite parent, Runnable onChange) {
        label = new Label(parent, SWT.NONE);
        label.setText("&Root:");
        combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setToolTipText("The element or definition to start from. Leave it empty for the whole file.");
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(0, SWT.DEFAULT)
                .applyTo(combo);
        new Label(parent, SWT.NONE);
        enable(false);
        combo.addModifyListener(event -> {
            if (!filling) {
                onChange.run();
            }
        });
    }

    /** Keeps what was chosen for as long as the roots stay the same. */
    void offer(@Nullable Path file) throws IOException {
        Roots roots = NONE;
        try {
            roots = file == null ? NONE : Roots.of(NewMap.regular(file));
        } finally {
            show(roots);
        }
    }

    @Nullable
    String root() {
        return combo.getText().isBlank() ? null : combo.getText().strip();
    }

    private void show(Roots roots) {
        if (!roots.equals(shown)) {
            shown = roots;
            filling = true;
            combo.setItems(roots.names().toArray(String[]::new));
            combo.setText(requireNonNullElse(
                    roots.usual(), roots.names().isEmpty() ? "" : roots.names().get(0)));
            enable(!roots.equals(NONE));
            filling = false;
        }
    }

    private void enable(boolean enabled) {
        label.setEnabled(enabled);
        combo.setEnabled(enabled);
    }
}
