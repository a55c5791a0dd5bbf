package org.eoc.lang.ide.lsp;

import com.google.common.collect.Lists;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells a client that it can do. */
final class Capabilities {
    /** The client is asked to report changes to the files whose names end in this. */
    static final String WATCHED_ENDING = ".eoc";

    private Capabilities() {}

    /** A folder that comes or goes is reported by its own name, and not by those of its files. */
    static RegistrationParams watchers() {
        List<FileSystemWatcher> watchers = List.of(
                new FileSystemWatcher(Either.forLeft("**/*" + WATCHED_ENDING)),
                new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
        return new RegistrationParams(List.of(new Registration(
                "eoc-files",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(watchers))));
    }

    static ServerCapabilities offeredTo(ClientSupport client) {
        ServerCapabilities server = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        sync.setWillSaveWaitUntil(true);
        List<String> commands = Lists.newArrayList(LensCommands.RUN, LensCommands.TEST);
        server.setTextDocumentSync(sync);
        server.setHoverProvider(true);
        server.setInlayHintProvider(true);
        server.setCompletionProvider(new CompletionOptions(false, List.of(".", "!")));
        server.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        if (client.takesActionLiterals()) {
            server.setCodeActionProvider(new CodeActionOptions(Lists.asList(
                    CodeActionKind.QuickFix,
                    CodeActionKind.RefactorRewrite,
                    Refactorings.KINDS.toArray(String[]::new))));
        } else if (client.appliesEdits()) {
            server.setCodeActionProvider(true);
            commands.add(0, WorkspaceEdits.APPLY);
        }
        server.setExecuteCommandProvider(new ExecuteCommandOptions(commands));
        server.setCodeLensProvider(new CodeLensOptions(false));
        server.setCallHierarchyProvider(true);
        server.setTypeHierarchyProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setImplementationProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setWorkspaceSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setRenameProvider(
                client.has("textDocument.rename.prepareSupport")
                        ? Either.forRight(new RenameOptions(true))
                        : Either.forLeft(true));
        server.setDocumentFormattingProvider(true);
        server.setDocumentRangeFormattingProvider(true);
        server.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("}", List.of("\n", ">")));
        server.setSemanticTokensProvider(
                new SemanticTokensWithRegistrationOptions(new TokenEncoding(client).legend(), true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        server.setWorkspace(new WorkspaceServerCapabilities(folders));
        FileOperationsServerCapabilities operations = new FileOperationsServerCapabilities();
        operations.setWillRename(
                new FileOperationOptions(List.of(new FileOperationFilter(new FileOperationPattern("**"), "file"))));
        server.getWorkspace().setFileOperations(operations);
        return server;
    }
}
