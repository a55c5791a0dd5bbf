package org.eoc.lang.ui.editor;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.hierarchy.CallHierarchy;
import org.eoc.lang.ide.hierarchy.EffectHierarchy;
import org.eoc.lang.ide.hierarchy.Row;
import org.eoc.lang.ide.hierarchy.TypeHierarchy;
import org.eoc.lang.ide.refactor.OrganizeImports;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.text.Comments;
import org.eoc.lang.ide.text.FileEdits;
import org.eoc.lang.ide.text.Refused;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.Waiting;
import org.eoc.lang.ui.debug.EocLineBreakpoint;
import org.eoc.lang.ui.editor.outline.QuickOutline;
import org.eoc.lang.ui.hierarchy.HierarchyView;
import org.eoc.lang.ui.launch.ReplConsole;
import org.eoc.lang.ui.refactor.Refactorings;
import org.eoc.lang.ui.search.SymbolQuery;

/** Carries out the editor's commands. Each is known by the last part of its id. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof EocEditor editor) {
            int start = editor.selection().getOffset();
            int end = start + editor.selection().getLength();
            switch (event.getCommand().getId().substring(EocPlugin.ID.length() + 1)) {
                case "openDeclaration" ->
                    editor.ask(analysis -> Navigation.definition(analysis, start))
                            .flatMap(Function.identity())
                            .ifPresentOrElse(
                                    link -> Editors.open(link.to()),
                                    () -> editor.say("There is no declared name at the caret."));
                case "findReferences" -> search(editor, start, false);
                case "findImplementations" -> search(editor, start, true);
                case "quickOutline" ->
                    editor.ask(Outline::of).ifPresent(entries -> new QuickOutline(editor, entries).open());
                case "rename" -> Refactorings.rename(editor, start);
                case "extractLocal" -> Refactorings.extractLocal(editor, start, end);
                case "extractFunction" -> Refactorings.extractFunction(editor, start, end);
                case "inline" -> Refactorings.inline(editor, start);
                case "organizeImports" -> organizeImports(editor);
                case "callHierarchy" ->
                    Waiting.forAnswer(cancel -> CallHierarchy.at(editor.workspace(), editor.path(), start, cancel))
                            .ifPresent(rows -> show(editor, HierarchyView.Kind.CALLS, rows, Row.Direction.UP));
                case "typeHierarchy" ->
                    Waiting.forAnswer(cancel -> TypeHierarchy.at(editor.workspace(), editor.path(), start, cancel))
                            .ifPresent(rows -> show(editor, HierarchyView.Kind.TYPES, rows, Row.Direction.DOWN));
                case "effectHierarchy" ->
                    Waiting.forAnswer(cancel -> EffectHierarchy.at(editor.workspace(), editor.path(), start, cancel))
                            .ifPresent(
                                    roots -> show(editor, HierarchyView.Kind.EFFECTS, roots.rows(), roots.direction()));
                case "evaluate" ->
                    ReplConsole.evaluate(editor, editor.selection().getText());
                case "breakpointCondition" ->
                    EocLineBreakpoint.editCondition(editor, editor.selection().getStartLine() + 1);
                case "format" -> format(editor, start, end);
                case "toggleComment" ->
                    editor.apply(Comments.toggle(editor.document().get(), start, end));
                case "matchingBracket" -> goToMatchingBracket(editor, start);
                default -> throw new IllegalArgumentException(event.getCommand().getId());
            }
        }
        return null;
    }

    private static void search(EocEditor editor, int offset, boolean implementations) {
        editor.ask(analysis -> Index.of(analysis.elaboration()).at(offset))
                .flatMap(Function.identity())
                .ifPresentOrElse(
                        symbol -> NewSearchUI.runQueryInBackground(
                                new SymbolQuery(editor.path(), offset, symbol.name(), implementations)),
                        () -> editor.say("There is no declared name at the caret."));
    }

    private static void format(EocEditor editor, int start, int end) {
        Formatting formatting = EocPlugin.workspace().service(Formatting.class);
        if (editor.ask(analysis -> Formatting.obstacles(analysis.resource()).isEmpty())
                .orElse(false)) {
            editor.ask(analysis -> start == end
                            ? formatting.edits(analysis.resource())
                            : formatting.edits(analysis.resource(), start, end))
                    .ifPresent(editor::apply);
        } else {
            editor.say("A file with syntax errors is not formatted.");
        }
    }

    private static void goToMatchingBracket(EocEditor editor, int caret) {
        IRegion pair = editor.brackets().match(editor.document(), caret);
        if (pair == null) {
            editor.say("There is no matching bracket at the caret.");
        } else {
            editor.selectAndReveal(
                    pair.getOffset()
                            + (editor.brackets().getAnchor() == ICharacterPairMatcher.RIGHT ? 1 : pair.getLength()),
                    0);
        }
    }

    private static void show(EocEditor editor, HierarchyView.Kind kind, List<Row> roots, Row.Direction direction) {
        if (roots.isEmpty()) {
            editor.say("Nothing at the caret has such a hierarchy.");
        } else {
            Editors.showView(HierarchyView.ID, HierarchyView.class)
                    .ifPresent(view -> view.show(kind, roots, direction));
        }
    }

    private static void organizeImports(EocEditor editor) {
        editor.<Runnable>ask(analysis -> {
                    try {
                        List<FileEdits> changes = OrganizeImports.of(analysis);
                        return () -> changes.forEach(change -> editor.apply(change.edits()));
                    } catch (Refused refused) {
                        return () -> editor.say(refused.getMessage());
                    }
                })
                .ifPresent(Runnable::run);
    }
}
