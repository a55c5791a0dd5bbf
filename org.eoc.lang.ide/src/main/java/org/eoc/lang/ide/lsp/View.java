package org.eoc.lang.ide.lsp;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.scoping.SourceFolders;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/**
 * The workspace as one request sees it: at the moment when it came, and with the text of the document that it is
 * about, whatever another document holds for the same file. It serves one thread at a time.
 */
final class View {
    /** How far below a file's folder its importers are sought, if no folder of the workspace holds it. */
    private static final int NEARBY_DEPTH = 2;

    private final Documents documents;
    private final String uri;
    private final Optional<Document> own;
    private final Path file;
    private final Supplier<SourceFile> source;
    private final CancelIndicator cancel;
    private final Workspace workspace;
    private final Supplier<Set<Path>> inFolders = Suppliers.memoize(this::listFolders);
    private final Map<Path, String> uris = new HashMap<>();

    /** For a request about no document, the URI is empty. */
    View(Workspace base, Documents documents, String uri, CancelIndicator cancel) {
        this.documents = documents;
        this.own = documents.find(uri);
        this.uri = own.map(Document::uri).orElse(uri);
        this.file = own.map(Document::path).orElseGet(() -> Documents.pathOf(uri));
        this.cancel = cancel;
        this.source = Suppliers.memoize(() -> own.map(Document::source)
                .orElseGet(
                        () -> new SourceFile(file.toString(), base.textOf(file).orElse(""))));
        this.workspace = base.with(this::textOf, Suppliers.memoize(this::files));
    }

    Workspace workspace() {
        return workspace;
    }

    Path file() {
        return file;
    }

    CancelIndicator cancel() {
        return cancel;
    }

    <T> T read(Function<Analysis, T> question) {
        return workspace.read(file, cancel, question);
    }

    /** A file that is not open is read once, since it may be changing. */
    SourceFile source() {
        return source.get();
    }

    private Optional<String> textOf(Path path) {
        return path.equals(file)
                ? Optional.of(source().text())
                : documents.leading(path).map(Document::text);
    }

    int offset(Position position) {
        return Positions.offset(source(), position);
    }

    Optional<Document> documentOf(Path path) {
        return path.equals(file) ? own : documents.leading(path);
    }

    /** The URI that the client opened the file with; or else one that it will know for a file of its folders. */
    String uriOf(Path path) {
        return path.equals(file)
                ? uri
                : documents
                        .leading(path)
                        .map(Document::uri)
                        .orElseGet(() -> uris.computeIfAbsent(
                                path,
                                closed -> FileUris.uriOf(
                                        closed,
                                        Lists.asList(
                                                uri,
                                                documents.folders().values().toArray(String[]::new)))));
    }

    Location location(Span span) {
        return new Location(uriOf(workspace.pathOf(span.file())), Positions.range(span));
    }

    /** Whether the file is on disk and in no folder of the workspace, so that its importers may be anywhere. */
    boolean isLoose(Path path) {
        return !isListed(path) && Files.exists(path) && !workspace.isPrelude(path);
    }

    /** A link in a folder does not bring in the neighbours of the file that it leads to. */
    private boolean isListed(Path path) {
        return documents.isInAFolder(path) && inFolders.get().contains(path);
    }

    private Set<Path> listFolders() {
        return documents.folders().keySet().stream()
                .flatMap(folder -> below(folder, Integer.MAX_VALUE))
                .collect(Collectors.toSet());
    }

    /** The open files, those of the folders, and those near each loose file of the document's program. */
    private Collection<Path> files() {
        Stream<Path> program =
                read(analysis -> analysis.program().files()).stream().flatMap(part -> part.resource().path().stream());
        Stream<Path> nearby = program.filter(part -> !isListed(part) && !workspace.isPrelude(part))
                .map(Path::getParent)
                .filter(folder -> folder != null && Files.isDirectory(folder))
                .distinct()
                .flatMap(folder -> Stream.concat(
                        below(folder, NEARBY_DEPTH),
                        Stream.ofNullable(folder.getParent()).flatMap(up -> below(up, 0))));
        return Streams.concat(documents.all().stream().map(Document::path), inFolders.get().stream(), nearby)
                .filter(path -> !workspace.isPrelude(path))
                .toList();
    }

    private static Stream<Path> below(Path folder, int depth) {
        return SourceFolders.below(folder, depth, (unreadable, failure) -> {}).stream()
                .map(FilePaths::canonical);
    }
}
