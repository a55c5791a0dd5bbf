package org.eoc.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionKind;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.refactor.EffectPropagation;
import org.eoc.lang.ide.refactor.ExtractFunction;
import org.eoc.lang.ide.refactor.ExtractLocal;
import org.eoc.lang.ide.refactor.InlineLocal;
import org.eoc.lang.ide.refactor.OrganizeImports;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Wording;

/** The refactorings as code actions. The protocol cannot ask for a name, so they take one that is free. */
final class Refactorings {
    static final List<String> KINDS = List.of(
            CodeActionKind.RefactorExtract, CodeActionKind.RefactorInline, CodeActionKind.SourceOrganizeImports);
    private final List<CodeAction> actions = new ArrayList<>();
    private final ClientSupport client;
    private final WorkspaceEdits edits;
    private final Documents documents;
    private final List<String> only;

    /** Those of the wanted kinds, or of any but the source actions if that is null. */
    Refactorings(ClientSupport client, View view, Documents documents, List<String> only) {
        this.client = client;
        this.edits = new WorkspaceEdits(client, view);
        this.documents = documents;
        this.only = only;
    }

    List<CodeAction> at(Analysis analysis, int start, int end) {
        QuickFixes.problemsAt(analysis, start, end).stream()
                .filter(EffectPropagation::mends)
                .limit(1)
                .forEach(issue -> {
                    // Where no caller has to change, the plain fix does the same.
                    offer(EffectPropagation.title(analysis, issue), CodeActionKind.QuickFix, () -> Optional.of(
                                    EffectPropagation.of(analysis, issue))
                            .filter(changes -> QuickFixes.of(analysis, issue).stream()
                                    .noneMatch(fix -> changes.size() == 1
                                            && Edit.apply(analysis.source().text(), fix.edits())
                                                    .equals(Edit.apply(
                                                            changes.get(0)
                                                                    .source()
                                                                    .text(),
                                                            changes.get(0).edits()))))
                            .orElse(List.of()));
                });
        if (start < end) {
            offer("Extract a local", CodeActionKind.RefactorExtract, () -> {
                ExtractLocal local = new ExtractLocal(analysis, start, end);
                return local.named(local.suggestedName());
            });
            offer("Extract a function", CodeActionKind.RefactorExtract, () -> {
                ExtractFunction function = new ExtractFunction(analysis, start, end);
                return function.named(function.suggestedName());
            });
        }
        InlineLocal.at(analysis, start)
                .ifPresent(local ->
                        offer("Inline " + Wording.code(local.name()), CodeActionKind.RefactorInline, local::changes));
        if (only != null) {
            offer("Organize imports", CodeActionKind.SourceOrganizeImports, () -> OrganizeImports.of(analysis));
        }
        return actions;
    }

    private void offer(String title, String kind, Supplier<List<FileEdits>> refactoring) {
        if (!WorkspaceEdits.isWanted(kind, only)) {
            return;
        }
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        try {
            List<FileEdits> changes = refactoring.get();
            if (!changes.isEmpty()) {
                action.setEdit(edits.of(changes, documents));
                actions.add(action);
            }
        } catch (Refused refused) {
            if (client.has("textDocument.codeAction.disabledSupport")) {
                action.setDisabled(new CodeActionDisabled(refused.getMessage()));
                actions.add(action);
            }
        }
    }
}
