package org.eoc.lang.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ide.hierarchy.Row;
import org.eoc.lang.ide.hierarchy.TypeHierarchy;
import org.eoc.lang.ide.refactor.FileMoves;
import org.eoc.lang.source.FileUris;

/** Answers the requests that are about a whole program: runs, hierarchies and moves. */
abstract class ProjectServer extends DocumentServer {
    private final Hierarchies hierarchies = new Hierarchies();

    ProjectServer(Scheduler scheduler) {
        super(scheduler);
    }

    Protocol protocol() {
        return new Protocol(client());
    }

    <T> CompletableFuture<T> at(TextDocumentPositionParams place, BiFunction<View, Integer, T> question) {
        return answer(uriOf(place.getTextDocument()), view -> question.apply(view, view.offset(place.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answerUnlessEdited(
                uriOf(params.getTextDocument()),
                view -> view.read(analysis -> LensCommands.of(analysis, view.uriOf(view.file()))));
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams params) {
        return at(params, (view, offset) -> hierarchies.calls(view, offset, protocol()));
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams params) {
        return answer(
                Errors.required(params.getItem(), "item").getUri(),
                view -> hierarchies.incoming(params.getItem(), view, protocol()));
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams params) {
        return answer(
                Errors.required(params.getItem(), "item").getUri(),
                view -> hierarchies.outgoing(params.getItem(), view, protocol()));
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(TypeHierarchyPrepareParams params) {
        return at(
                params,
                (view, offset) -> Mapping.of(
                        TypeHierarchy.at(view.workspace(), view.file(), offset, view.cancel()),
                        row -> hierarchies.type(row, view, protocol())));
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(TypeHierarchySupertypesParams params) {
        return types(params.getItem(), Row.Direction.UP);
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(TypeHierarchySubtypesParams params) {
        return types(params.getItem(), Row.Direction.DOWN);
    }

    private CompletableFuture<List<TypeHierarchyItem>> types(TypeHierarchyItem item, Row.Direction direction) {
        return answer(Errors.required(item, "item").getUri(), view -> hierarchies
                .expand(item.getData(), direction, view)
                .map(row -> hierarchies.type(row, view, protocol()))
                .toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
        Map<Path, Path> moves = new HashMap<>();
        for (FileRename file : Errors.required(params.getFiles(), "files")) {
            FileUris.pathOf(Errors.required(file.getOldUri(), "oldUri"))
                    .ifPresent(from -> FileUris.pathOf(Errors.required(file.getNewUri(), "newUri"))
                            .ifPresent(to -> moves.put(from, to)));
        }
        return answer("", view -> new WorkspaceEdits(client(), view)
                .of(new FileMoves(moves).changes(view.workspace(), view.cancel()), documents()));
    }
}
