package io.mapwright.app;

import io.mapwright.app.projects.Workspace;
import io.mapwright.data.FileErrors;
import io.mapwright.editor.session.Rehearsal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. Each {@code --open PATH} among the arguments names a file or folder to show. */
public final class Application implements IApplication {
    private static final int EXIT_BAD_USAGE = 2;

    @Override
    public Object start(IApplicationContext context) {
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError e) {
            return refuse("The display cannot be opened. Check DISPLAY, or use the command line: mapwright --help");
        }
        try {
            if (!Platform.getInstanceLocation().lock()) {
                return refuse("Mapwright is already open on the workspace " + Workspace.root()
                        + ". Use that window, or name another folder with --workspace.");
            }
            Rehearsal.start();
            List<Path> files = filesToOpen(context);
            if (Samples.installOnce() && files.isEmpty()) {
                files.add(Samples.firstMap());
            }
            PlatformUI.createAndRunWorkbench(display, new AppAdvisor(files));
            return EXIT_OK;
        } catch (IOException e) {
            return refuse("The workspace " + Workspace.root() + " cannot be set up: " + FileErrors.describe(e));
        } finally {
            display.dispose();
        }
    }

    private static List<Path> filesToOpen(IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        List<Path> files = new ArrayList<>();
        for (int i = 0; i + 1 < arguments.length; i++) {
            if (arguments[i].equals("--open")) {
                files.add(Path.of(arguments[i + 1]));
            }
        }
        return files;
    }

    private static int refuse(String message) {
        System.err.println("mapwright: " + message);
        // Without this the launcher adds a report of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_BAD_USAGE;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
