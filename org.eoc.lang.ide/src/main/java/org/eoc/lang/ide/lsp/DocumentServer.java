package org.eoc.lang.ide.lsp;

import com.google.common.base.Strings;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eoc.lang.ide.workspace.PreludeFile;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.FileUris;

/**
 * Xtext's language server, with its documents in our {@link Workspace} in place of Xtext's builder: Eclipse has the
 * same one, and it follows imports.
 */
abstract class DocumentServer extends LanguageServerImpl {
    /** How often the disk is looked at where the client does not watch it. */
    private static final Duration BETWEEN_POLLS = Duration.ofSeconds(2);

    private final Scheduler scheduler;
    private final Workspace base = new Workspace(file -> Optional.empty(), List::of, new PreludeFile(Documents.CACHE));
    private volatile Documents documents = Documents.NONE;
    private volatile boolean hints = true;
    private volatile boolean formatsOnSave;
    private ClientSupport client;
    private Publisher publisher;
    /** The request that the client watch files; null until it is made. */
    private volatile CompletableFuture<Void> watchers;

    DocumentServer(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    Documents documents() {
        return documents;
    }

    ClientSupport client() {
        return client;
    }

    boolean formatsOnSave() {
        return formatsOnSave;
    }

    boolean showsHints() {
        return hints;
    }

    /** Answers from the texts as they are now, whatever changes meanwhile: the answer may still be of use. */
    <T> CompletableFuture<T> answer(String uri, Function<View, T> question) {
        Documents asked = documents;
        asked.at(uri).ifPresent(publisher::touch);
        return getRequestManager().runRead(cancel -> question.apply(new View(base, asked, uri, cancel)));
    }

    /** For edits and for marks on the text, which are void once the document has another. */
    <T> CompletableFuture<T> answerUnlessEdited(String uri, Function<View, T> question) {
        Documents asked = documents;
        Optional<Document> own = asked.find(uri);
        own.ifPresent(publisher::touch);
        BooleanSupplier edited = () -> own.isPresent()
                && documents
                        .at(own.get().uri())
                        .filter(now -> now.source() != own.get().source())
                        .isPresent();
        return getRequestManager().runRead(cancel -> {
            try {
                T answer =
                        question.apply(new View(base, asked, uri, () -> cancel.isCanceled() || edited.getAsBoolean()));
                if (edited.getAsBoolean()) {
                    throw Errors.outdated();
                }
                return answer;
            } catch (CancellationException stopped) {
                // A client that cancelled has been answered already, so this reaches only one that edited.
                throw Errors.outdated();
            }
        });
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client = new ClientSupport(params.getCapabilities());
        publisher = new Publisher(base, getLanguageClient(), client, this::documents);
        documents = documents.withFolders(
                List.of(),
                Stream.concat(urisOf(params.getWorkspaceFolders()).stream(), rootOf(params).stream())
                        .toList());
        configure(params.getInitializationOptions());
        scheduler.repeat(BETWEEN_POLLS, this::poll);
        // Exit with the client's process, if it is visible: from inside a container it is not.
        Optional.ofNullable(params.getProcessId())
                .filter(id -> id > 0)
                .flatMap(ProcessHandle::of)
                .ifPresent(parent -> parent.onExit().thenRun(this::exit));
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.offeredTo(client), new ServerInfo("eoc")));
    }

    @SuppressWarnings("deprecation") // Many clients still name their folder in these ways alone.
    private static Optional<String> rootOf(InitializeParams params) {
        return Optional.ofNullable(params.getRootUri())
                .or(() -> Optional.ofNullable(Strings.emptyToNull(params.getRootPath()))
                        .flatMap(root -> FilePaths.resolve(FilePaths.workingFolder(), root))
                        .map(FileUris::uriOf));
    }

    private static List<String> urisOf(List<WorkspaceFolder> folders) {
        return Stream.ofNullable(folders)
                .flatMap(List::stream)
                .map(WorkspaceFolder::getUri)
                .toList();
    }

    @Override
    public void initialized(InitializedParams params) {
        if (client.watchesFiles() && watchers == null) {
            watchers = getLanguageClient().registerCapability(Capabilities.watchers());
        }
    }

    private void poll() {
        if (watchers == null || watchers.isCompletedExceptionally() || publisher.dependsOnUnwatched()) {
            write(Documents::relocated);
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        getRequestManager().shutdown();
        // The check in hand stops, and publishes nothing.
        documents = Documents.NONE;
        return super.shutdown().thenApply(empty -> null);
    }

    /** The settings are at the top or under {@code eoc}. */
    private void configure(Object settings) {
        if (settings instanceof JsonObject json) {
            hints = json.get("inlayHints") instanceof JsonPrimitive setting ? setting.getAsBoolean() : hints;
            formatsOnSave =
                    json.get("formatOnSave") instanceof JsonPrimitive setting ? setting.getAsBoolean() : formatsOnSave;
            configure(json.get("eoc"));
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        boolean before = hints;
        configure(params.getSettings());
        if (hints != before) {
            publisher.refreshHints();
        }
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        WorkspaceFoldersChangeEvent event = Errors.required(params.getEvent(), "event");
        write(now -> now.withFolders(urisOf(event.getRemoved()), urisOf(event.getAdded())));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        write(now -> now.opened(Errors.required(params.getTextDocument(), "textDocument")));
        documents.at(params.getTextDocument().getUri()).ifPresent(publisher::touch);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Document document = opened(params.getTextDocument());
        publisher.touch(document);
        int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), document.version());
        write(now ->
                now.changed(document.changed(version, Errors.required(params.getContentChanges(), "contentChanges"))));
    }

    /** The saved document gets its diagnostics anew, and so does each one for which the disk has changed. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        String uri = uriOf(params.getTextDocument());
        base.changedOnDisk();
        write(now -> now.find(uri)
                .map(saved -> now.changed(saved.changed(saved.version(), List.of())))
                .orElse(now)
                .relocated());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Document document = opened(params.getTextDocument());
        write(now -> now.closed(document));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        Errors.required(params.getChanges(), "changes");
        base.changedOnDisk();
        write(Documents::relocated);
    }

    static String uriOf(TextDocumentIdentifier document) {
        return Errors.required(Errors.required(document, "textDocument").getUri(), "uri");
    }

    private Document opened(TextDocumentIdentifier document) {
        return documents
                .find(uriOf(document))
                .orElseThrow(() -> Errors.of(ResponseErrorCode.InvalidParams, document.getUri() + " is not open."));
    }

    private void write(UnaryOperator<Documents> change) {
        getRequestManager().runWrite(() -> documents = change.apply(documents), (superseded, changed) -> {
            publisher.update(superseded);
            return changed;
        });
    }
}
