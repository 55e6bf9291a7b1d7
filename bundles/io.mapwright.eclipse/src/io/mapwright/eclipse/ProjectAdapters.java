package io.mapwright.eclipse;

import io.mapwright.editor.files.ProjectFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Goes between the resources of Eclipse's projects and the plain paths that the editor works with. */
public final class ProjectAdapters implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        if (adaptable instanceof IResource resource && type == Path.class) {
            IPath location = resource.getLocation();
            return location == null ? null : type.cast(location.toPath());
        }
        if (adaptable instanceof Path path && type == ProjectFile.class) {
            return type.cast((ProjectFile) () -> refresh(path));
        }
        return null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Path.class, ProjectFile.class};
    }

    /** In the background, since a build may be holding the workspace. */
    private static void refresh(Path path) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IResource[] resources = Files.isDirectory(path)
                ? root.findContainersForLocationURI(path.toUri())
                : root.findFilesForLocationURI(path.toUri());
        for (IResource resource : resources) {
            Job.createSystem("Refreshing " + resource.getName(), (ICoreRunnable)
                            monitor -> resource.refreshLocal(IResource.DEPTH_INFINITE, monitor))
                    .schedule();
        }
    }
}
