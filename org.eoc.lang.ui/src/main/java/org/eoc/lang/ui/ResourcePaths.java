package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.SourceFile;

/** Between Eclipse's resources and the paths that the language knows files by. */
public final class ResourcePaths {
    public static final String EXTENSION = "eoc";

    private ResourcePaths() {}

    public static Optional<Path> of(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(location -> SourceFiles.canonical(location.toPath()));
    }

    public static Optional<Path> of(IEditorInput input) {
        IFile file = Adapters.adapt(input, IFile.class);
        if (file != null) {
            return of(file);
        }
        return input instanceof IURIEditorInput located
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(SourceFiles.canonical(Path.of(located.getURI())))
                : Optional.empty();
    }

    /** The workspace's file at the path. The workspace may know it by way of a link. */
    public static Optional<IFile> fileAt(Path path) {
        return Arrays.stream(root().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst()
                .or(() -> sourcesIn(root()).stream()
                        .filter(file -> of(file).equals(Optional.of(path)))
                        .findFirst());
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static List<IFile> sourcesIn(IContainer container) {
        List<IFile> files = new ArrayList<>();
        try {
            container.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE && proxy.getName().endsWith("." + EXTENSION)) {
                            files.add((IFile) proxy.requestResource());
                        }
                        return !proxy.isDerived();
                    },
                    IResource.NONE);
        } catch (CoreException closed) {
            EocPlugin.log("Cannot list the files of " + container.getFullPath(), closed);
        }
        return files;
    }

    static Collection<Path> allSources() {
        return sourcesIn(root()).stream().flatMap(file -> of(file).stream()).toList();
    }

    /** How lists and messages name a file. */
    public static String label(SourceFile source) {
        return source.name().startsWith("<")
                ? source.name()
                : fileAt(Path.of(source.name()))
                        .map(file -> file.getFullPath().makeRelative().toString())
                        .orElse(source.name());
    }
}
