package org.eoc.lang.ide.lsp;

import com.google.common.hash.HashCode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.FileStamp;
import org.eoc.lang.ide.workspace.Snapshot;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.Cancellation;

/** Keeps the client's diagnostics up to date. It checks a document again only if something that it read has changed. */
final class Publisher {
    private final Workspace base;
    private final LanguageClient remote;
    private final ClientSupport client;
    private final Supplier<Documents> present;
    /** By URI. */
    private final Map<String, Published> published = new HashMap<>();
    /** When each open document was last opened, changed or asked about, by URI. */
    private final Map<String, Long> touched = new ConcurrentHashMap<>();
    /** What the latest diagnostics rest on, apart from documents. */
    private final Set<Path> onDisk = new HashSet<>();
    /** Whether a document's hints and colours may have changed though its text has not. */
    private boolean owesRefresh;

    /** Whether a document has been closed, whose checks may be of no more use. */
    private boolean owesSweep;

    /** The fingerprint is empty if the check failed. It is then not tried again until the document changes. */
    private record Published(Document document, Optional<HashCode> fingerprint) {}

    Publisher(Workspace base, LanguageClient remote, ClientSupport client, Supplier<Documents> present) {
        this.base = base;
        this.remote = remote;
        this.client = client;
        this.present = present;
    }

    /** The protocol does not say which document is visible, so the one that the client last used goes first. */
    void touch(Document document) {
        touched.put(document.uri(), System.nanoTime());
    }

    /**
     * Publishes for the edited documents, then for those whose imports have changed. Once superseded, it starts no
     * further check. A running check is cancelled only by a change to a text that it has read, so that typing in
     * another file cannot starve it.
     */
    void update(CancelIndicator superseded) {
        Documents documents = present.get();
        if (superseded.isCanceled()) {
            return;
        }
        clearClosed(documents);
        onDisk.clear();
        Snapshot leading = base.with(file -> documents.leading(file).map(Document::text), List::of)
                .snapshot();
        Map<String, Long> times = Map.copyOf(touched);
        Comparator<Document> latestFirst = Comparator.comparing(
                document -> times.getOrDefault(document.uri(), Long.MIN_VALUE), Comparator.reverseOrder());
        for (Document document : documents.all().stream()
                .sorted(Comparator.comparing(this::isUnchanged).thenComparing(latestFirst))
                .toList()) {
            if (superseded.isCanceled()) {
                return;
            }
            try {
                update(document, documents, leading);
            } catch (CancellationException overtaken) {
                return;
            } catch (RuntimeException | VirtualMachineError failure) {
                published.put(document.uri(), new Published(document, Optional.empty()));
                remote.showMessage(new MessageParams(
                        MessageType.Error,
                        "Cannot check " + document.uri() + ". "
                                + Errors.describe(failure).getMessage()));
            }
        }
        onDisk.addAll(leading.onDisk());
        if (owesSweep) {
            // Only now, since a document that has just been opened may need them.
            base.keepOnly(documents.all().stream().map(Document::path).collect(Collectors.toSet()));
            owesSweep = false;
        }
        refresh();
    }

    /** Whether some diagnostics depend on a file of whose changes a watching client may not tell. */
    boolean dependsOnUnwatched() {
        Documents documents = present.get();
        return onDisk.stream()
                .anyMatch(file -> !documents.isInAFolder(file)
                        || !file.toString().endsWith(Capabilities.WATCHED_ENDING)
                        || FileStamp.of(file).links() > 1);
    }

    private boolean isUnchanged(Document document) {
        return published.containsKey(document.uri())
                && published.get(document.uri()).document() == document;
    }

    private void clearClosed(Documents documents) {
        touched.keySet().removeIf(uri -> present.get().at(uri).isEmpty());
        for (String uri : List.copyOf(published.keySet())) {
            if (documents.at(uri).isEmpty()) {
                base.closed(published.remove(uri).document().path());
                owesSweep = true;
                remote.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
            }
        }
    }

    /** {@code leading} has the texts that importers see. Sharing it reads each file once for all the documents. */
    private void update(Document document, Documents documents, Snapshot leading) {
        View view = new View(base, documents, document.uri(), CancelIndicator.NullImpl);
        Reads reads = new Reads(documents);
        Snapshot own = reads.notedIn(view.workspace()).snapshot();
        Snapshot seen = documents.leading(document.path()).orElseThrow() == document ? leading : own;
        boolean unchanged = isUnchanged(document);
        if (!unchanged
                || published
                        .get(document.uri())
                        .fingerprint()
                        .filter(known -> !seen.isUnchanged(document.path(), known))
                        .isPresent()) {
            BooleanSupplier overtaken = () -> reads.areOutdated(document, present.get());
            Analysis analysis = Cancellation.when(overtaken, () -> own.analyze(document.path()));
            List<Diagnostic> diagnostics = analysis.diagnostics().stream()
                    .map(found -> new Protocol(client).diagnostic(found, view))
                    .toList();
            if (overtaken.getAsBoolean()) {
                throw new CancellationException();
            }
            published.put(document.uri(), new Published(document, Optional.of(analysis.fingerprint())));
            remote.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
            owesRefresh |= unchanged;
        }
        onDisk.addAll(own.onDisk());
    }

    private void refresh() {
        if (owesRefresh && client.has("workspace.semanticTokens.refreshSupport")) {
            remote.refreshSemanticTokens();
        }
        if (owesRefresh) {
            refreshHints();
        }
        if (owesRefresh && client.has("workspace.codeLens.refreshSupport")) {
            remote.refreshCodeLenses();
        }
        owesRefresh = false;
    }

    void refreshHints() {
        if (client.has("workspace.inlayHint.refreshSupport")) {
            remote.refreshInlayHints();
        }
    }
}
