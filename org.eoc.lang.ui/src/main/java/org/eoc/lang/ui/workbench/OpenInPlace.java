package org.eoc.lang.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.OpenRequests;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;

/**
 * Opens what {@code eoc ide} asks for. It is linked into a project, so nothing is copied, and nothing written beside
 * it.
 */
public final class OpenInPlace extends BackgroundJob {
    private static final long BETWEEN_POLLS = 500;

    public OpenInPlace() {
        super("Opening files");
        setSystem(true);
    }

    /** Whether anything was asked for. */
    public static synchronized boolean openRequested() {
        try {
            List<Path> paths =
                    OpenRequests.take(ResourcePaths.root().getLocation().toPath());
            for (Path path : paths) {
                Optional<? extends IResource> known = find(path);
                IResource resource = known.isPresent() ? known.get() : link(path);
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(resource));
            }
            return !paths.isEmpty();
        } catch (IOException | CoreException failure) {
            EocPlugin.show("Cannot open what was asked for", failure);
            return false;
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        openRequested();
        if (!monitor.isCanceled() && !PlatformUI.getWorkbench().isClosing()) {
            schedule(BETWEEN_POLLS);
        }
        return Status.OK_STATUS;
    }

    private static Optional<? extends IResource> find(Path path) {
        return Files.isDirectory(path)
                ? Arrays.stream(ResourcePaths.root().findContainersForLocationURI(path.toUri()))
                        .filter(found -> found.isAccessible() && found.getProject() != null)
                        .findFirst()
                : ResourcePaths.fileAt(path);
    }

    /** A file brings what it imports, and not its whole folder, which may be a home folder. */
    private static IResource link(Path path) throws CoreException {
        String name = Objects.toString(path.getFileName(), "root");
        IProject project = Projects.create(
                unused(
                        name,
                        taken -> ResourcePaths.root().getProject(taken).exists()
                                || Files.exists(ResourcePaths.root()
                                        .getLocation()
                                        .toPath()
                                        .resolve(taken))),
                null);
        if (Files.isDirectory(path)) {
            project.getFolder(name).createLink(IPath.fromPath(path), IResource.NONE, null);
            return project.getFolder(name);
        }
        for (Path file : DeepStack.call(() -> EocPlugin.workspace().snapshot().withImports(path))) {
            if (Files.isRegularFile(file)) {
                project.getFile(unused(file.getFileName().toString(), taken -> project.getFile(taken)
                                .exists()))
                        .createLink(IPath.fromPath(file), IResource.NONE, null);
            }
        }
        return project.getFile(name);
    }

    private static String unused(String name, Predicate<String> isTaken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : number + " " + name)
                .filter(isTaken.negate())
                .findFirst()
                .orElseThrow();
    }

    private static void show(IResource resource) {
        BasicNewResourceWizard.selectAndReveal(resource, Editors.page().getWorkbenchWindow());
        (resource instanceof IContainer folder ? ResourcePaths.sourcesIn(folder) : List.of((IFile) resource))
                .stream()
                        .min(Comparator.comparing(
                                        (IFile file) -> !file.getName().equals("main.eoc"))
                                .thenComparingInt(file -> file.getFullPath().segmentCount()))
                        .ifPresent(ProjectWizard::show);
        Editors.page().getWorkbenchWindow().getShell().forceActive();
    }
}
