package org.eoc.lang.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.ide.ResourceUtil;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.ViewActions;

/** "Run in Monad": an item for each monad that covers a main of the selected file, or the main at the caret. */
public final class MonadMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchPage page = Editors.page();
        Optional<IFile> selected = Optional.ofNullable(
                page.getSelection() instanceof IStructuredSelection items
                        ? Adapters.adapt(items.getFirstElement(), IFile.class)
                        : null);
        Optional<IFile> file = selected.or(() -> Optional.ofNullable(page.getActiveEditor())
                .map(editor -> ResourceUtil.getFile(editor.getEditorInput())));
        int caret = selected.isEmpty() && page.getSelection() instanceof ITextSelection text ? text.getOffset() : -1;
        List<IAction> actions = actions(ProgramShortcut.choices(file.orElse(null), caret));
        IAction none = ViewActions.of("No main to run", "main", () -> {});
        none.setEnabled(false);
        return (actions.isEmpty() ? List.of(none) : actions)
                .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }

    public static List<IAction> actions(List<LaunchSettings> choices) {
        return Mapping.of(
                choices,
                choice -> ViewActions.of(
                        ("main " + choice.main()).strip() + " in " + choice.monad(),
                        "main",
                        () -> ProgramShortcut.launch(choice, ILaunchManager.RUN_MODE)));
    }
}
