package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.source.SourceFile;

/** Between Eclipse's resources and the paths that the language knows files by. */
public final class ResourcePaths {
    public static final String EXTENSION = "eoc";

    private ResourcePaths() {}

    public static Optional<Path> of(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(location -> FilePaths.canonical(location.toPath()));
    }

    public static Optional<Path> of(IEditorInput input) {
        IFile file = Adapters.adapt(input, IFile.class);
        if (file != null) {
            return of(file);
        }
        return input instanceof IURIEditorInput located
                ? FileUris.pathOf(located.getURI().toString()).map(FilePaths::canonical)
                : Optional.empty();
    }

    /** The workspace's file at the path. The workspace may know it by way of a link. */
    public static Optional<IFile> fileAt(Path path) {
        return Arrays.stream(root().findFilesForLocationURI(storeAt(path).toURI()))
                .filter(IFile::exists)
                .findFirst()
                .or(() -> sourcesIn(root()).stream()
                        .filter(file -> of(file).equals(Optional.of(path)))
                        .findFirst());
    }

    static IFileStore storeAt(Path path) {
        return EFS.getLocalFileSystem().fromLocalFile(path.toFile());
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
        return FilePaths.of(source)
                .flatMap(ResourcePaths::fileAt)
                .map(file -> file.getFullPath().makeRelative().toString())
                .orElse(source.name());
    }
}
