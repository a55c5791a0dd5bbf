package org.eoc.lang.ide.lsp;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.FileStamp;
import org.eoc.lang.ide.workspace.Inputs;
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
    /** Whether a document's hints and colours may have changed though its text has not. */
    private boolean owesRefresh;

    private record Published(Document document, Inputs inputs) {}

    /** One snapshot for several checks, and the texts that it has read. */
    private record Shared(Supplier<Snapshot> snapshot, Reads reads) {}

    Publisher(Workspace base, LanguageClient remote, ClientSupport client, Supplier<Documents> present) {
        this.base = base;
        this.remote = remote;
        this.client = client;
        this.present = present;
    }

    /**
     * Once superseded it starts on no further document. It gives up the one in hand only if a text that it has read
     * has changed, or typing elsewhere or events from the disk would keep a long check from ever ending.
     */
    void update(CancelIndicator superseded) {
        Documents documents = present.get();
        if (superseded.isCanceled()) {
            return;
        }
        clearClosed(documents);
        // The importers of a file share one check of it.
        Shared shared = share(documents);
        for (Document document : documents.all().stream()
                .sorted(Comparator.comparing(this::isUnchanged))
                .toList()) {
            if (superseded.isCanceled()) {
                return;
            }
            try {
                update(document, documents, shared);
            } catch (CancellationException overtaken) {
                return;
            } catch (RuntimeException | VirtualMachineError failure) {
                published.put(document.uri(), new Published(document, Inputs.NONE));
                remote.showMessage(new MessageParams(
                        MessageType.Error,
                        "Cannot check " + document.uri() + ". "
                                + Errors.describe(failure).getMessage()));
                shared = share(documents);
            }
        }
        refresh();
    }

    /** Whether some diagnostics depend on a file of whose changes a watching client may not tell. */
    boolean dependsOnUnwatched() {
        Documents documents = present.get();
        return published.values().stream()
                .flatMap(known -> known.inputs().onDisk())
                .distinct()
                .anyMatch(file -> !documents.isInAFolder(file)
                        || !file.toString().endsWith(Capabilities.WATCHED_ENDING)
                        || FileStamp.of(file).links() > 1);
    }

    private boolean isUnchanged(Document document) {
        return published.containsKey(document.uri())
                && published.get(document.uri()).document() == document;
    }

    private Shared share(Documents documents) {
        Reads reads = new Reads(documents);
        Workspace workspace = base.with(file -> documents.leading(file).map(Document::text), List::of);
        return new Shared(Suppliers.memoize(() -> reads.notedIn(workspace).snapshot(Map.of())), reads);
    }

    private void clearClosed(Documents documents) {
        for (String uri : List.copyOf(published.keySet())) {
            if (documents.at(uri).isEmpty()) {
                base.forget(published.remove(uri).document().path());
                remote.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
            }
        }
    }

    private void update(Document document, Documents documents, Shared shared) {
        View view = new View(base, documents, document.uri(), CancelIndicator.NullImpl);
        boolean unchanged = isUnchanged(document);
        if (unchanged && published.get(document.uri()).inputs().holdIn(view.workspace())) {
            return;
        }
        boolean shares = unchanged && documents.leading(document.path()).orElseThrow() == document;
        Reads reads = shares ? shared.reads() : new Reads(documents);
        CancelIndicator overtaken = () -> reads.areOutdated(document, present.get());
        Analysis analysis = shares
                ? Cancellation.when(
                        overtaken::isCanceled, () -> shared.snapshot().get().analyze(document.path()))
                : reads.notedIn(view.workspace()).read(document.path(), overtaken, Function.identity());
        List<Diagnostic> diagnostics = analysis.diagnostics().stream()
                .map(found -> new Protocol(client).diagnostic(found, view))
                .toList();
        if (overtaken.isCanceled()) {
            throw new CancellationException();
        }
        published.put(document.uri(), new Published(document, analysis.inputs()));
        remote.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
        owesRefresh |= unchanged;
    }

    private void refresh() {
        if (owesRefresh && client.has("workspace.semanticTokens.refreshSupport")) {
            remote.refreshSemanticTokens();
        }
        if (owesRefresh) {
            refreshHints();
        }
        owesRefresh = false;
    }

    void refreshHints() {
        if (client.has("workspace.inlayHint.refreshSupport")) {
            remote.refreshInlayHints();
        }
    }
}
