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
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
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
        List<IAction> actions = file.filter(found -> ResourcePaths.EXTENSION.equals(found.getFileExtension()))
                .flatMap(found -> ResourcePaths.of(found).map(path -> EocPlugin.workspace()
                        .read(path, CancelIndicator.NullImpl, analysis -> ProgramShortcut.candidates(analysis, caret))
                        .stream()
                        .flatMap(main -> actions(LaunchSettings.of(found, main)).stream())
                        .toList()))
                .orElse(List.of());
        IAction none = ViewActions.of("No main to run", "main", () -> {});
        none.setEnabled(false);
        return (actions.isEmpty() ? List.of(none) : actions)
                .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }

    public static List<IAction> actions(LaunchSettings settings) {
        return Mapping.of(
                settings.monads(CancelIndicator.NullImpl),
                monad -> ViewActions.of(
                        ("main " + settings.main()).strip() + " in " + monad,
                        "main",
                        () -> ProgramShortcut.launch(settings.in(monad), ILaunchManager.RUN_MODE)));
    }
}
