package org.eoc.lang.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.build.EocNature;

/** Makes EOC projects. */
public final class Projects {
    public static final String EXAMPLES = "EOC Examples";

    private Projects() {}

    /** The location is null for the default one. Files that are already there stay as they are. */
    public static IProject create(String name, java.net.URI location) throws CoreException {
        IProject project = ResourcePaths.root().getProject(name);
        IProjectDescription description = project.getWorkspace().newProjectDescription(name);
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        EocNature.addTo(project);
        return project;
    }

    /** Returns the file to open first. */
    public static IFile addExamples(IProject project) throws CoreException {
        for (URL example : Collections.list(EocPlugin.get().getBundle().findEntries("examples", "*.eoc", true))) {
            try (InputStream content = example.openStream()) {
                addFile(project, example.getPath().substring("/examples/".length()), content.readAllBytes());
            } catch (IOException failure) {
                throw new CoreException(Status.error("Cannot read the example " + example.getPath(), failure));
            }
        }
        return project.getFile("hello.eoc");
    }

    static IFile addFile(IProject project, String path, byte[] content) throws CoreException {
        IFile file = project.getFile(path);
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(false, true, null);
        }
        if (!file.exists()) {
            file.write(content, false, false, false, null);
        }
        return file;
    }
}
