package org.eoc.lang.ide.lsp;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.text.FileEdits;

/** Fixes and renames as edits that the client applies to the text that they were made for, and to no other. */
final class WorkspaceEdits {
    /** The command of a fix, for a client that takes no edits in a code action. It has a URI, a hash and edits. */
    static final String APPLY = "eoc.applyFix";

    private static final Gson GSON = new Gson();

    private final ClientSupport client;
    private final View view;

    WorkspaceEdits(ClientSupport client, View view) {
        this.client = client;
        this.view = view;
    }

    /** Those of the wanted kinds, or of any if that is null. */
    List<Either<Command, CodeAction>> actions(List<Fix> fixes, List<String> only) {
        return fixes.stream()
                .filter(fix -> isWanted(kindOf(fix), only))
                .map(this::action)
                .toList();
    }

    static boolean isWanted(String kind, List<String> only) {
        return only == null
                || only.stream().anyMatch(wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
    }

    private static String kindOf(Fix fix) {
        return fix.mends().isPresent() ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite;
    }

    private Either<Command, CodeAction> action(Fix fix) {
        List<TextEdit> edits = Positions.edits(view.source(), fix.edits());
        if (!client.takesActionLiterals()) {
            return Either.forLeft(new Command(fix.title(), APPLY, List.of(view.uriOf(view.file()), hash(), edits)));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(kindOf(fix));
        fix.mends().ifPresent(mended -> action.setDiagnostics(List.of(new Protocol(client).diagnostic(mended, view))));
        action.setEdit(of(Map.of(view.file(), edits)));
        return Either.forRight(action);
    }

    private String hash() {
        return Hashing.sha256().hashUnencodedChars(view.source().text()).toString();
    }

    /** The document that a fix's command is about. */
    static String uriIn(ExecuteCommandParams command) {
        return argument(command, 0, String.class);
    }

    WorkspaceEdit of(ExecuteCommandParams command) {
        if (!argument(command, 1, String.class).equals(hash())) {
            throw Errors.outdated();
        }
        return of(Map.of(view.file(), List.of(argument(command, 2, TextEdit[].class))));
    }

    static <T> T argument(ExecuteCommandParams command, int index, Class<T> kind) {
        if (!Arrays.asList(APPLY, LensCommands.RUN, LensCommands.TEST).contains(command.getCommand())) {
            throw Errors.of(ResponseErrorCode.InvalidParams, "There is no command `" + command.getCommand() + "`.");
        }
        try {
            JsonElement given =
                    GSON.toJsonTree(Iterables.get(Errors.required(command.getArguments(), "arguments"), index, null));
            return Errors.required(GSON.fromJson(given, kind), "arguments[" + index + "]");
        } catch (JsonParseException malformed) {
            throw Errors.of(ResponseErrorCode.InvalidParams, "The command's arguments are not those of a code action.");
        }
    }

    /** A refactoring is void if one of its files has been edited since it was asked for. */
    WorkspaceEdit of(List<FileEdits> changes, Documents now) {
        Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
        for (FileEdits change : changes) {
            if (now.find(view.uriOf(change.file()))
                    .filter(open -> !open.text().equals(change.source().text()))
                    .isPresent()) {
                throw Errors.outdated();
            }
            edits.put(change.file(), Positions.edits(change.source(), change.edits()));
        }
        return of(edits);
    }

    private WorkspaceEdit of(Map<Path, List<TextEdit>> edits) {
        if (!client.has("workspace.workspaceEdit.documentChanges")) {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            edits.forEach((file, inFile) -> changes.put(view.uriOf(file), inFile));
            return new WorkspaceEdit(changes);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        edits.forEach((file, inFile) -> changes.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(
                        view.uriOf(file),
                        view.documentOf(file).map(Document::version).orElse(null)),
                inFile.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        return new WorkspaceEdit(changes);
    }
}
