package org.eoc.lang.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.EocResource;

/** Loads files into a resource set, each once however its path is spelt. */
@Singleton
public class SourceFiles {
    private final Provider<EocResource> resources;

    @Inject
    SourceFiles(Provider<EocResource> resources) {
        this.resources = resources;
    }

    public EocResource load(ResourceSet set, Path file) throws IOException {
        Path path = FilePaths.canonical(file);
        URI uri = EocResource.uriOf(path);
        if (set.getResource(uri, false) instanceof EocResource known && known.isLoaded()) {
            return known;
        }
        if (Files.isDirectory(path)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        try (InputStream input = Files.newInputStream(path)) {
            return read(set, uri, input);
        }
    }

    public EocResource read(ResourceSet set, URI uri, InputStream input) throws IOException {
        EocResource resource = create(uri);
        resource.load(input, null);
        set.getResources().add(resource);
        return resource;
    }

    /** The text takes the place of any earlier one at the address. */
    public EocResource parse(ResourceSet set, URI uri, String text) {
        Optional.ofNullable(set.getResource(uri, false)).ifPresent(set.getResources()::remove);
        EocResource resource = create(uri);
        set.getResources().add(resource);
        resource.loadText(text);
        return resource;
    }

    private EocResource create(URI uri) {
        EocResource resource = resources.get();
        resource.setURI(uri);
        return resource;
    }

    /** The file, unless it is a folder, or a pipe or a device, whose reading might never end. */
    public static Path regular(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(
                    file.toString(), null, Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
        }
        return file;
    }

    /** Why a file could not be read or written, as the end of a sentence. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : failure.getMessage();
    }
}
