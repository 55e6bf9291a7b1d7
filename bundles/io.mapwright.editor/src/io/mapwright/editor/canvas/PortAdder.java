package io.mapwright.editor.canvas;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.editor.files.RootPicker;
import io.mapwright.editor.session.MapSelection.OfPort;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.OutputSource;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.views.FileDialogs;
import io.mapwright.editor.views.Wording;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Port;
import io.mapwright.runtime.design.Ports;
import io.mapwright.schema.SchemaException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Adds inputs and outputs, from files and from whatever else can be dropped. */
final class PortAdder {
    private final SceneView view;
    private final MapSession session;

    PortAdder(SceneView view) {
        this.view = view;
        session = view.session();
    }

    void chooseFile(Side side) {
        Path chosen = FileDialogs.openBeside(
                session.file().path(),
                view.canvas().getShell(),
                "Add an " + side.noun() + " from a sample or a schema");
        if (chosen != null) {
            add(side, List.of(chosen));
        }
    }

    /** Adds all or none. Each item is a {@link Path} or an {@link OutputSource}. */
    void add(Side side, List<?> items) {
        if (session.sourceError() != null) {
            refuse(side, Wording.MEND_THE_SOURCE);
            return;
        }
        if (side == Side.INPUT
                && session.mapping().getFormat() != MapFormat.NATIVE
                && items.stream().anyMatch(OutputSource.class::isInstance)) {
            refuse(side, "This can only be an output. Drop it on the right.");
            return;
        }
        List<Port> ports = new ArrayList<>();
        try {
            List<Object> chosen = new ArrayList<>();
            for (Object item : items) {
                Object picked = item instanceof Path file
                        ? RootPicker.pick(view.canvas().getShell(), file)
                        : item;
                if (picked == null) {
                    return;
                }
                chosen.add(picked);
            }
            session.edit(side == Side.INPUT ? "Add Input" : "Add Output", () -> {
                for (Object item : chosen) {
                    Port port = read(side, item);
                    Ports.add(session.file(), port);
                    ports.add(port);
                }
            });
            session.select(new OfPort(ports.get(0)));
        } catch (IOException e) {
            refuse(side, FileErrors.describe(e));
        } catch (UncheckedIOException e) {
            refuse(side, FileErrors.describe(requireNonNull(e.getCause())));
        } catch (DataException | SchemaException | UnspellableException e) {
            refuse(side, String.valueOf(e.getMessage()));
        }
    }

    private Port read(Side side, Object item) {
        try {
            if (item instanceof RootPicker.Picked picked) {
                return side == Side.INPUT
                        ? Ports.input(session.file(), picked.file(), picked.root())
                        : Ports.output(session.file(), picked.file(), picked.root());
            }
            OutputSource source = (OutputSource) item;
            return side == Side.INPUT ? source.createInput(session.file()) : source.createOutput();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void refuse(Side side, String reason) {
        view.refuse(reason, view.scene().pane(side).card().getCenter());
    }
}
