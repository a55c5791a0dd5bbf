package org.eoc.lang.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;

/**
 * Xtext's language server, with its life cycle and its request queue, in which an edit cancels what came before it.
 * Documents go to our {@link Workspace} in place of Xtext's builder: Eclipse has the same one, and it follows imports.
 */
abstract class DocumentServer extends LanguageServerImpl {
    private final Documents documents = new Documents();
    /** The analysis whose diagnostics the client has, for each document. */
    private final Map<Path, WeakReference<Analysis>> published = new HashMap<>();

    private boolean snippets;
    private volatile boolean hints = true;

    Documents documents() {
        return documents;
    }

    boolean takesSnippets() {
        return snippets;
    }

    boolean showsHints() {
        return hints;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .orElse(List.of())
                .forEach(folder -> documents.folders().add(documents.pathOf(folder.getUri())));
        rootOf(params).ifPresent(root -> documents.folders().add(documents.pathOf(root)));
        snippets = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        configure(params.getInitializationOptions());
        return CompletableFuture.completedFuture(new InitializeResult(Capabilities.all(), new ServerInfo("eoc")));
    }

    @SuppressWarnings("deprecation") // Many clients still name their folder this way alone.
    private static Optional<String> rootOf(InitializeParams params) {
        return Optional.ofNullable(params.getRootUri());
    }

    /** The one setting is {@code inlayHints}, at the top or under {@code eoc}. */
    private void configure(Object settings) {
        if (settings instanceof JsonObject json) {
            hints = json.get("inlayHints") instanceof JsonPrimitive setting ? setting.getAsBoolean() : hints;
            configure(json.get("eoc"));
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        configure(params.getSettings());
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> documents.folders().remove(documents.pathOf(folder.getUri())));
        params.getEvent().getAdded().forEach(folder -> documents.folders().add(documents.pathOf(folder.getUri())));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        write(document.getUri(), () -> documents.put(document.getUri(), document.getVersion(), document.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        write(
                document.getUri(),
                () -> documents.change(
                        document.getUri(),
                        Objects.requireNonNullElse(document.getVersion(), 0),
                        params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        write(uri, () -> {
            documents.open().remove(documents.pathOf(uri));
            published.remove(documents.pathOf(uri));
            getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().stream().findFirst().ifPresent(change -> write(change.getUri(), () -> {}));
    }

    /** Makes the change, then checks each open document that it affects, the changed one first. */
    private void write(String uri, Runnable change) {
        getRequestManager()
                .runWrite(
                        () -> {
                            change.run();
                            return documents.pathOf(uri);
                        },
                        (cancel, changed) -> {
                            documents.open().keySet().stream()
                                    .sorted(Comparator.comparing(file -> !file.equals(changed)))
                                    .forEach(file -> publish(file, cancel));
                            return null;
                        });
    }

    private void publish(Path file, CancelIndicator cancel) {
        Analysis analysis = documents.workspace().read(file, cancel, Function.identity());
        WeakReference<Analysis> earlier = published.put(file, new WeakReference<>(analysis));
        if (earlier == null || earlier.get() != analysis) {
            Documents.Open document = documents.open().get(file);
            getLanguageClient()
                    .publishDiagnostics(new PublishDiagnosticsParams(
                            document.uri(),
                            analysis.diagnostics().stream()
                                    .map(Protocol::diagnostic)
                                    .toList(),
                            document.version()));
        }
    }
}
