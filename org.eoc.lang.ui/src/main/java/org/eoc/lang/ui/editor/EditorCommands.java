package org.eoc.lang.ui.editor;

import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.symbols.Index;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.text.Comments;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.editor.outline.QuickOutline;
import org.eoc.lang.ui.refactor.RenameWizard;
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
                case "rename" ->
                    RenameWizard.open(editor.getSite().getShell(), editor.workspace(), editor.path(), start);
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
}
