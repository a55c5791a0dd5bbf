package org.eoc.lang.ide.lsp;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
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
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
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
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Workspace;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;

/** Answers the protocol's requests from the editor services. */
final class EocLanguageServer extends DocumentServer {
    /** A question about one place in one file. */
    private interface Question<T> {
        T ask(Path file, int offset, CancelIndicator cancel);
    }

    private Workspace workspace() {
        return documents().workspace();
    }

    private <T> CompletableFuture<T> about(TextDocumentIdentifier document, Function<Analysis, T> question) {
        return getRequestManager()
                .runRead(cancel -> workspace().read(documents().pathOf(document.getUri()), cancel, question));
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams place, BiFunction<Analysis, Integer, T> question) {
        return about(
                place.getTextDocument(),
                analysis -> question.apply(analysis, Positions.offset(analysis.source(), place.getPosition())));
    }

    private <T> CompletableFuture<T> ask(TextDocumentPositionParams place, Question<T> question) {
        return getRequestManager().runRead(cancel -> {
            Path file = documents().pathOf(place.getTextDocument().getUri());
            return question.ask(file, Positions.offset(documents().sourceOf(file), place.getPosition()), cancel);
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, (analysis, offset) -> Hovers.at(analysis, offset)
                .map(Protocol::hover)
                .orElse(null));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return about(params.getTextDocument(), analysis -> {
            Span range = spanOf(analysis.source(), params.getRange());
            return InlayHints.of(analysis).stream()
                    .filter(hint -> showsHints() && range.touches(hint.offset()))
                    .map(hint -> Protocol.hint(analysis.source(), hint))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(params, (file, offset, cancel) -> {
            Completions found = Completions.at(workspace(), file, offset, cancel);
            Range replaced = Positions.range(documents().sourceOf(file).span(found.start(), offset));
            return Either.forRight(new CompletionList(
                    false,
                    Streams.mapWithIndex(
                                    found.proposals().stream(),
                                    (proposal, index) ->
                                            Protocol.item(proposal, replaced, (int) index, takesSnippets()))
                            .toList()));
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(params, (analysis, offset) -> SignatureHint.at(analysis, offset)
                .map(Protocol::signature)
                .orElse(null));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        return about(params.getTextDocument(), analysis -> {
            Span range = spanOf(analysis.source(), params.getRange());
            return QuickFixes.at(analysis, range.start(), range.end()).stream()
                    .map(fix -> Protocol.action(fix, params.getTextDocument().getUri(), analysis.source()))
                    .filter(action -> only == null || only.stream().anyMatch(action.getKind()::startsWith))
                    .map(Either::<Command, CodeAction>forRight)
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (analysis, offset) -> Either.forLeft(
                        Navigation.definition(analysis, offset)
                                .map(link -> documents().location(link.to()))
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return ask(params, (file, offset, cancel) -> Navigation.references(workspace(), file, offset, cancel).stream()
                .filter(found -> declarations || found.role() != Occurrence.Role.DECLARATION)
                .map(found -> documents().location(found.span()))
                .toList());
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> implementation(
            ImplementationParams params) {
        return ask(
                params,
                (file, offset, cancel) ->
                        Either.forLeft(Navigation.implementations(workspace(), file, offset, cancel).stream()
                                .map(documents()::location)
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(params, (analysis, offset) -> Navigation.occurrences(analysis, offset).stream()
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
        return about(params.getTextDocument(), analysis -> Outline.of(analysis).stream()
                .map(Protocol::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        String query = params.getQuery().toLowerCase(Locale.ROOT);
        return getRequestManager()
                .runRead(cancel -> Either.forRight(Outline.ofWorkspace(workspace(), cancel).stream()
                        .flatMap(entry -> Stream.concat(Stream.of(entry), entry.children().stream()))
                        .filter(entry -> entry.name().toLowerCase(Locale.ROOT).contains(query))
                        .map(entry -> new WorkspaceSymbol(
                                entry.name(),
                                Protocol.kindOf(entry),
                                Either.forLeft(documents().location(entry.nameSpan()))))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return about(
                params.getTextDocument(),
                analysis -> Folds.of(analysis).stream().map(Protocol::fold).toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return refusable(
                params,
                (file, offset, cancel) ->
                        Either3.forFirst(Positions.range(new Rename(workspace(), file, offset).prepare())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return refusable(params, (file, offset, cancel) -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            new Rename(workspace(), file, offset)
                    .to(params.getNewName(), cancel)
                    .forEach((changed, edits) -> changes.put(
                            documents().uriOf(changed),
                            Positions.edits(documents().sourceOf(changed), edits)));
            return new WorkspaceEdit(changes);
        });
    }

    /** A refusal is an answer. Thrown inside the request, Xtext would log it as a fault. */
    private <T> CompletableFuture<T> refusable(TextDocumentPositionParams place, Question<T> question) {
        return this.<CompletableFuture<T>>ask(place, (file, offset, cancel) -> {
                    try {
                        return CompletableFuture.completedFuture(question.ask(file, offset, cancel));
                    } catch (Rename.Refused refused) {
                        return CompletableFuture.failedFuture(new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null)));
                    }
                })
                .thenCompose(Function.identity());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return about(
                params.getTextDocument(),
                analysis -> Positions.edits(
                        analysis.source(), workspace().service(Formatting.class).edits(analysis.resource())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams params) {
        return about(params.getTextDocument(), analysis -> {
            Span range = spanOf(analysis.source(), params.getRange());
            return Positions.edits(
                    analysis.source(),
                    workspace().service(Formatting.class).edits(analysis.resource(), range.start(), range.end()));
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams params) {
        return ask(
                new TextDocumentPositionParams(params.getTextDocument(), params.getPosition()),
                (file, offset, cancel) -> {
                    SourceFile source = documents().sourceOf(file);
                    return Positions.edits(
                            source,
                            (params.getCh().equals("\n")
                                            ? Typing.afterLineBreak(source.text(), offset)
                                            : Typing.reindent(source.text(), offset))
                                    .stream().toList());
                });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return about(params.getTextDocument(), TokenEncoding::of);
    }

    private static Span spanOf(SourceFile source, Range range) {
        int start = Positions.offset(source, range.getStart());
        return source.span(start, Math.max(start, Positions.offset(source, range.getEnd())));
    }
}
