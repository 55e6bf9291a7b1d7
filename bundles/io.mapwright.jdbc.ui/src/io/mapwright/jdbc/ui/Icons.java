package io.mapwright.jdbc.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in this bundle's {@code icons} folder. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** Shared until the display goes; not to be disposed. */
    public static Image image(String name) {
        String key = Icons.class.getName() + "." + name;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor(name));
        }
        return JFaceResources.getImage(key);
    }
}
