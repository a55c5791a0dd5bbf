package org.eoc.lang.ide.lsp;

import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.scoping.SourceFolders;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** The client's open documents and folders, as a {@link Workspace}. */
final class Documents {
    private final Map<Path, Open> open = new ConcurrentHashMap<>();
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private final Path cache = cacheFolder();
    private final Workspace workspace = new Workspace(
            file -> Optional.ofNullable(open.get(file))
                    .map(document -> document.source().text()),
            this::files,
            new PreludeFile(cache));

    /** The address is kept as the client spelt it. */
    record Open(String uri, int version, SourceFile source) {}

    private static Path cacheFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        return Optional.ofNullable(Strings.emptyToNull(System.getenv("XDG_CACHE_HOME")))
                .map(Path::of)
                .orElse(Files.isWritable(home) ? home.resolve(".cache") : Path.of(System.getProperty("java.io.tmpdir")))
                .resolve("eoc");
    }

    Workspace workspace() {
        return workspace;
    }

    Set<Path> folders() {
        return folders;
    }

    Map<Path, Open> open() {
        return open;
    }

    /** A document that is in no file, such as a new one, gets a path at which nothing is. */
    Path pathOf(String uri) {
        try {
            // Some clients leave spaces and letters of other scripts unescaped.
            return SourceFiles.canonical(Path.of(URI.create(new URI(uri.replace(" ", "%20")).toASCIIString())));
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return SourceFiles.canonical(
                    cache.resolve("unsaved-" + Hashing.sha256().hashUnencodedChars(uri) + ".eoc"));
        }
    }

    String uriOf(Path file) {
        return Optional.ofNullable(open.get(file))
                .map(Open::uri)
                .orElseGet(() -> file.toUri().toString());
    }

    Location location(Span span) {
        return new Location(uriOf(workspace.pathOf(span.file())), Positions.range(span));
    }

    SourceFile sourceOf(Path file) {
        return Optional.ofNullable(open.get(file))
                .map(Open::source)
                .orElseGet(() ->
                        new SourceFile(file.toString(), workspace.textOf(file).orElse("")));
    }

    void put(String uri, int version, String text) {
        Path file = pathOf(uri);
        open.put(file, new Open(uri, version, new SourceFile(file.toString(), text)));
    }

    void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        for (TextDocumentContentChangeEvent change : changes) {
            SourceFile source = sourceOf(pathOf(uri));
            int start = change.getRange() == null
                    ? 0
                    : Positions.offset(source, change.getRange().getStart());
            int end = change.getRange() == null
                    ? source.text().length()
                    : Math.max(start, Positions.offset(source, change.getRange().getEnd()));
            put(uri, version, Edit.apply(source.text(), List.of(new Edit(start, end, change.getText()))));
        }
    }

    private Collection<Path> files() {
        List<Path> files = new ArrayList<>(open.keySet());
        folders.forEach(folder -> files.addAll(SourceFolders.below(folder, (unreadable, failure) -> {})));
        return files.stream().filter(file -> !workspace.isPrelude(file)).toList();
    }
}
