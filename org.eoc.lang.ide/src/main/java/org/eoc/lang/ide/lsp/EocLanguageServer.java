package org.eoc.lang.ide.lsp;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WillSaveTextDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Span;

/** Answers the protocol's requests from the editor services. */
final class EocLanguageServer extends ProjectServer {
    EocLanguageServer(Scheduler scheduler) {
        super(scheduler);
    }

    /** The prelude's copy gets no edits: it is read-only, and the client's text for it is ignored. */
    private CompletableFuture<List<? extends TextEdit>> edits(
            TextDocumentIdentifier document, Function<View, List<Edit>> question) {
        return answerUnlessEdited(
                uriOf(document),
                view -> view.workspace().isPrelude(view.file())
                        ? List.of()
                        : Positions.edits(view.source(), question.apply(view)));
    }

    private <T> CompletableFuture<T> marks(TextDocumentIdentifier document, Function<Analysis, T> question) {
        return answerUnlessEdited(uriOf(document), view -> view.read(question));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(
                params,
                (view, offset) -> view.read(analysis ->
                        Hovers.at(analysis, offset).map(protocol()::hover).orElse(null)));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return marks(params.getTextDocument(), analysis -> {
            Span range = Positions.span(analysis.source(), params.getRange());
            return InlayHints.of(analysis).stream()
                    .filter(hint -> showsHints() && range.touches(hint.offset()))
                    .map(hint -> Protocol.hint(analysis.source(), hint))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, (view, offset) -> {
            Completions found = Completions.at(view.workspace(), view.file(), offset, view.cancel());
            CompletionItems items = new CompletionItems(client(), view.source().span(found.start(), offset));
            return Either.forRight(new CompletionList(
                    false,
                    Streams.mapWithIndex(found.proposals().stream(), items::of).toList()));
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(
                params,
                (view, offset) -> view.read(analysis -> SignatureHint.at(analysis, offset)
                        .map(protocol()::signature)
                        .orElse(null)));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        return answerUnlessEdited(uriOf(params.getTextDocument()), view -> {
            Span range = Positions.span(view.source(), params.getRange());
            List<Fix> fixes = view.workspace().isPrelude(view.file())
                    ? List.of()
                    : view.read(analysis -> QuickFixes.at(analysis, range.start(), range.end()));
            List<CodeAction> refactorings = view.workspace().isPrelude(view.file()) || !client().takesActionLiterals()
                    ? List.of()
                    : view.read(analysis -> new Refactorings(client(), view, documents(), only)
                            .at(analysis, range.start(), range.end()));
            return Stream.concat(
                            new WorkspaceEdits(client(), view).actions(fixes, only).stream(),
                            refactorings.stream().map(Either::<Command, CodeAction>forRight))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        String uri = WorkspaceEdits.uriIn(params);
        if (!WorkspaceEdits.APPLY.equals(params.getCommand())) {
            return answer(uri, view -> {
                String report = view.read(analysis -> LensCommands.execute(params, analysis.program()));
                getLanguageClient().showMessage(new MessageParams(MessageType.Info, report));
                return report;
            });
        }
        if (!client().appliesEdits()) {
            throw Errors.of(ResponseErrorCode.RequestFailed, "The client has not declared `workspace.applyEdit`.");
        }
        return answerUnlessEdited(uri, view -> new WorkspaceEdits(client(), view).of(params))
                .thenCompose(edit -> getLanguageClient().applyEdit(new ApplyWorkspaceEditParams(edit)))
                .thenApply(applied -> null);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (view, offset) -> Either.forLeft(view.read(analysis -> Navigation.definition(analysis, offset)).stream()
                        .map(link -> view.location(link.to()))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return at(
                params,
                (view, offset) -> Navigation.references(view.workspace(), view.file(), offset, view.cancel()).stream()
                        .filter(found -> declarations || found.role() != Occurrence.Role.DECLARATION)
                        .map(found -> view.location(found.span()))
                        .toList());
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> implementation(
            ImplementationParams params) {
        return at(
                params,
                (view, offset) -> Either.forLeft(
                        Navigation.implementations(view.workspace(), view.file(), offset, view.cancel()).stream()
                                .map(view::location)
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return marks(
                params.getTextDocument(),
                analysis ->
                        Navigation.occurrences(analysis, Positions.offset(analysis.source(), params.getPosition()))
                                .stream()
                                .map(found -> new DocumentHighlight(
                                        Positions.range(found.span()),
                                        found.role() == Occurrence.Role.DECLARATION
                                                ? DocumentHighlightKind.Write
                                                : DocumentHighlightKind.Read))
                                .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(uriOf(params.getTextDocument()), view -> protocol().outline(view.read(Outline::of), view));
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        String query = Errors.required(params.getQuery(), "query");
        return answer(
                "",
                view -> Either.forLeft(
                        protocol().matches(Outline.ofWorkspace(view.workspace(), view.cancel()), query, view)));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return marks(params.getTextDocument(), analysis -> protocol().folds(Folds.of(analysis)));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(
                params,
                (view, offset) -> Either3.forFirst(
                        Positions.range(new Rename(view.workspace(), view.file(), offset).prepare(view.cancel()))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        String name = Errors.required(params.getNewName(), "newName");
        return answerUnlessEdited(uriOf(params.getTextDocument()), view -> {
            Rename.Result result = new Rename(view.workspace(), view.file(), view.offset(params.getPosition()))
                    .to(name, view.cancel());
            WorkspaceEdit edit = new WorkspaceEdits(client(), view).of(result.changes(), documents());
            result.warnings().forEach(this::warn);
            result.declaring().stream()
                    .filter(view::isLoose)
                    .findFirst()
                    .ifPresent(loose -> warn(loose.getFileName()
                            + " is in no folder of the workspace, so only the files near it were searched for uses."));
            return edit;
        });
    }

    void log(String message) {
        getLanguageClient().logMessage(new MessageParams(MessageType.Warning, message));
    }

    private void warn(String message) {
        getLanguageClient().showMessage(new MessageParams(MessageType.Warning, message));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return edits(
                params.getTextDocument(),
                view -> view.read(
                        analysis -> view.workspace().service(Formatting.class).edits(analysis.resource())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        return edits(params.getTextDocument(), view -> {
            Span range = Positions.span(view.source(), params.getRange());
            return view.read(analysis ->
                    view.workspace().service(Formatting.class).edits(analysis.resource(), range.start(), range.end()));
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams params) {
        return edits(params.getTextDocument(), view -> {
            String text = view.source().text();
            int offset = view.offset(params.getPosition());
            Optional<Edit> edit =
                    "\n".equals(params.getCh()) ? Typing.afterLineBreak(text, offset) : Typing.reindent(text, offset);
            return edit.stream().toList();
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return marks(params.getTextDocument(), new TokenEncoding(client())::of);
    }

    @Override
    public CompletableFuture<List<TextEdit>> willSaveWaitUntil(WillSaveTextDocumentParams params) {
        return formatsOnSave()
                ? formatting(new DocumentFormattingParams(
                                Errors.required(params.getTextDocument(), "textDocument"), new FormattingOptions()))
                        .thenApply(List::copyOf)
                : CompletableFuture.completedFuture(List.of());
    }
}
