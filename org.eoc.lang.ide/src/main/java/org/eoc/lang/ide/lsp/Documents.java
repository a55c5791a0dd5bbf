package org.eoc.lang.ide.lsp;

import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;
import org.eoc.lang.source.SourceFile;

/** The client's open documents and folders at one moment. A change makes a new one, so no request sees half of it. */
final class Documents {
    static final Documents NONE = new Documents(Map.of(), Map.of());
    static final Path CACHE = cacheFolder();

    /** By URI. Those that were changed come first, the latest foremost. */
    private final Map<String, Document> open;
    /** The workspace's folders, each with the URI that the client gave for it. */
    private final Map<Path, String> folders;

    private final Map<Path, Document> leading = new HashMap<>();

    private Documents(Map<String, Document> open, Map<Path, String> folders) {
        this.open = open;
        this.folders = folders;
        open.values().forEach(document -> leading.putIfAbsent(document.path(), document));
    }

    private static Path cacheFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        return Optional.ofNullable(Strings.emptyToNull(System.getenv("XDG_CACHE_HOME")))
                .map(Path::of)
                .orElse(Files.isWritable(home) ? home.resolve(".cache") : Path.of(System.getProperty("java.io.tmpdir")))
                .resolve("eoc");
    }

    /** A document that is in no file, such as a new one, gets a path in a folder that is not there. */
    static Path pathOf(String uri) {
        return FilePaths.canonical(FileUris.pathOf(Errors.required(uri, "uri")).orElseGet(() -> CACHE.resolve("unsaved")
                .resolve(Hashing.sha256().hashUnencodedChars(uri) + ".eoc")));
    }

    Collection<Document> all() {
        return open.values();
    }

    Map<Path, String> folders() {
        return folders;
    }

    boolean isInAFolder(Path file) {
        return folders.keySet().stream().anyMatch(file::startsWith);
    }

    /** The document that was opened with just this URI. */
    Optional<Document> at(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    /** A client may escape a URI, or write its drive letter, in more than one way. */
    Optional<Document> find(String uri) {
        Optional<Path> spelt = FileUris.pathOf(Errors.required(uri, "uri"));
        return at(uri).or(() -> all().stream()
                .filter(document -> spelt.isPresent() && spelt.equals(FileUris.pathOf(document.uri())))
                .findFirst());
    }

    /** Of the documents for one file, the one that its importers see: that which was changed last. */
    Optional<Document> leading(Path file) {
        return Optional.ofNullable(leading.get(file));
    }

    Documents opened(TextDocumentItem item) {
        Path file = pathOf(item.getUri());
        SourceFile source = new SourceFile(file.toString(), Errors.required(item.getText(), "text"));
        Map<String, Document> next = new LinkedHashMap<>(open);
        next.put(item.getUri(), new Document(item.getUri(), file, item.getVersion(), source));
        return new Documents(next, folders);
    }

    Documents changed(Document document) {
        Map<String, Document> next = new LinkedHashMap<>(Map.of(document.uri(), document));
        open.forEach(next::putIfAbsent);
        return new Documents(next, folders);
    }

    Documents closed(Document document) {
        Map<String, Document> next = new LinkedHashMap<>(open);
        next.remove(document.uri());
        return new Documents(next, folders);
    }

    /** A link may have been made or moved since its document was opened. */
    Documents relocated() {
        Map<String, Document> next = new LinkedHashMap<>(open);
        next.replaceAll((uri, document) -> document.movedTo(pathOf(uri)));
        return next.equals(open) ? this : new Documents(next, folders);
    }

    Documents withFolders(List<String> removed, List<String> added) {
        Map<Path, String> next = new LinkedHashMap<>(folders);
        removed.forEach(uri -> next.remove(pathOf(uri)));
        added.forEach(uri -> next.putIfAbsent(pathOf(uri), uri));
        return new Documents(open, next);
    }
}
