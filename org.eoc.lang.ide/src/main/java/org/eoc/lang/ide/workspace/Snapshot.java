package org.eoc.lang.ide.workspace;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.ImportedFile;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;

/** One consistent view of any number of files. Each is read when first needed. It serves one thread at a time. */
public final class Snapshot {
    private final Workspace workspace;
    private final Loader loader;
    private final Map<Path, Inputs.Version> read = new ConcurrentHashMap<>();

    Snapshot(Workspace workspace) {
        this.workspace = workspace;
        this.loader = workspace.service(Loader.class).preferring(file -> versionRead(file)
                .text());
    }

    /** A file that cannot be read counts as empty. */
    public EocResource parse(Path file) {
        if (workspace.isPrelude(file)) {
            return workspace.service(PreludeSource.class).resource();
        }
        try {
            return loader.parse(file);
        } catch (IOException unreadable) {
            return loader.parseInPlaceOf(file, "");
        }
    }

    public Analysis analyze(Path file) {
        CheckedProgram program = loader.check(parse(file));
        return new Analysis(workspace, program, inputsOf(program));
    }

    /** The file and all that it imports, directly or not. It only parses. */
    public List<EocResource> withImports(Path file) {
        return workspace.service(FileScopes.class).withImports(parse(file));
    }

    private Inputs inputsOf(CheckedProgram program) {
        FileScopes scopes = workspace.service(FileScopes.class);
        Map<Path, Inputs.Version> versions = new HashMap<>();
        Map<Path, Path> links = new HashMap<>();
        for (CheckedFile file : program.files()) {
            file.resource().path().ifPresent(own -> {
                versions.put(own, versionRead(own));
                for (ImportedFile imported : scopes.of(file.resource()).imports()) {
                    imported.path().ifPresent(target -> {
                        versions.put(target, versionRead(target));
                        links.put(
                                own.resolveSibling(
                                        Strings.nullToEmpty(imported.node().getImportURI())),
                                target);
                    });
                }
            });
        }
        links.entrySet().removeIf(link -> link.getKey().normalize().equals(link.getValue()));
        return new Inputs(versions, links);
    }

    private Inputs.Version versionRead(Path file) {
        return read.computeIfAbsent(file, workspace::versionOf);
    }
}
