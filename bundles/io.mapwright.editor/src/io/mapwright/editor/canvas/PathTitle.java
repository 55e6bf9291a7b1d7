package io.mapwright.editor.canvas;

import io.mapwright.editor.scene.Look;
import io.mapwright.model.util.FieldPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A field's path on one line. Where that is too short, steps go from the middle, and the tool tip has them all. */
final class PathTitle {
    private PathTitle() {}

    /** Adds it to a grid. */
    static void create(Composite grid, FieldPath path, Font font) {
        Label title = new Label(grid, SWT.NONE);
        title.setFont(font);
        title.setText(path.toString().replace("&", "&&"));
        title.setToolTipText(title.getText());
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(title);
        title.addListener(
                SWT.Resize,
                event -> title.setText(fit(path, font, title.getSize().x).replace("&", "&&")));
    }

    private static String fit(FieldPath path, Font font, int width) {
        String text = path.toString();
        for (int from = 2; from < path.size() && Look.width(text, font) > width; from++) {
            text = path.first(1) + " … " + path.after(from);
        }
        return Look.width(text, font) <= width ? text : Look.fit(path.last(), font, width);
    }
}
