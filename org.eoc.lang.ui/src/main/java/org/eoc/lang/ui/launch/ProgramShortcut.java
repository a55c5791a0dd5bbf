package org.eoc.lang.ui.launch;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.Waiting;

/** Run As and Debug As, on a file or an editor. It reuses the configuration for that file and main, or makes one. */
public final class ProgramShortcut implements ILaunchShortcut2 {
    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return offers(getLaunchableResource(selection), -1);
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return offers(getLaunchableResource(editor), caretOf(editor));
    }

    @Override
    public IFile getLaunchableResource(ISelection selection) {
        return selection instanceof IStructuredSelection items
                ? Adapters.adapt(items.getFirstElement(), IFile.class)
                : null;
    }

    @Override
    public IFile getLaunchableResource(IEditorPart editor) {
        return Adapters.adapt(editor.getEditorInput(), IFile.class);
    }

    /** The file's stored configurations, and one for each other monad where there is a choice. Run As lists them. */
    private static ILaunchConfiguration[] offers(IFile file, int caret) {
        try {
            Set<ILaunchConfiguration> offers = new LinkedHashSet<>();
            List<LaunchSettings> choices = choices(file, caret);
            for (LaunchSettings wanted : choices.size() > 1 ? choices : List.<LaunchSettings>of()) {
                ILaunchConfiguration offer = configurationFor(wanted, inMonadOf(wanted));
                if (offer instanceof ILaunchConfigurationWorkingCopy fresh) {
                    fresh.setAttribute(EocDelegate.OFFERED, true);
                }
                offers.add(offer);
            }
            for (ILaunchConfiguration stored : LaunchSettings.stored()) {
                if (LaunchSettings.read(stored).resource().equals(Optional.ofNullable(file))) {
                    offers.add(stored);
                }
            }
            return offers.toArray(ILaunchConfiguration[]::new);
        } catch (CoreException unreadable) {
            return null;
        }
    }

    /** The mains that a launch from there may mean, each in every monad that covers it. */
    static List<LaunchSettings> choices(IFile file, int caret) {
        return Optional.ofNullable(file)
                .filter(found -> ResourcePaths.EXTENSION.equals(found.getFileExtension()))
                .flatMap(ResourcePaths::of)
                .stream()
                .flatMap(
                        path -> EocPlugin.workspace()
                                .read(path, CancelIndicator.NullImpl, analysis -> candidates(analysis, caret))
                                .stream())
                .flatMap(main -> LaunchSettings.of(file, main).inEachMonad().stream())
                .toList();
    }

    private static Predicate<LaunchSettings> inMonadOf(LaunchSettings wanted) {
        return stored -> stored.monad().equals(wanted.monad());
    }

    private static int caretOf(IEditorPart editor) {
        return editor.getSite().getSelectionProvider().getSelection() instanceof ITextSelection text
                ? text.getOffset()
                : -1;
    }

    @Override
    public void launch(ISelection selection, String mode) {
        launch(getLaunchableResource(selection), -1, mode);
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(getLaunchableResource(editor), caretOf(editor), mode);
    }

    private static void launch(IFile file, int caret, String mode) {
        Optional<Path> path = Optional.ofNullable(file).flatMap(ResourcePaths::of);
        if (path.isEmpty()) {
            MessageDialog.openInformation(
                    shell(),
                    "EOC Program",
                    "Only a file in a project can be launched. Copy this one into a project first.");
            return;
        }
        Waiting.forAnswer(cancel ->
                        EocPlugin.workspace().read(path.get(), cancel, analysis -> candidates(analysis, caret)))
                .flatMap(mains -> choose(file, mains))
                .ifPresent(main -> launch(LaunchSettings.of(file, main), mode, stored -> true));
    }

    /** Launches in that very monad. A configuration that differs only in its options is taken as it is. */
    public static void launch(LaunchSettings wanted, String mode) {
        launch(wanted, mode, inMonadOf(wanted));
    }

    private static void launch(LaunchSettings wanted, String mode, Predicate<LaunchSettings> serves) {
        try {
            ILaunchConfiguration found = configurationFor(wanted, serves);
            DebugUITools.launch(found instanceof ILaunchConfigurationWorkingCopy fresh ? fresh.doSave() : found, mode);
        } catch (CoreException failure) {
            EocPlugin.show("Cannot launch " + wanted.file(), failure);
        }
    }

    /** The main at the caret; or else the unnamed one; or else all. */
    private static List<String> candidates(Analysis analysis, int caret) {
        List<String> all =
                analysis.elaboration().mains().stream().map(Definition::name).toList();
        return Enclosing.first(analysis.nodesAt(caret), MainDecl.class)
                .map(main -> List.of(Strings.nullToEmpty(main.getName())))
                .orElse(all.contains("") ? List.of("") : all);
    }

    private static Optional<String> choose(IFile file, List<String> mains) {
        if (mains.isEmpty()) {
            MessageDialog.openInformation(
                    shell(), "EOC Program", file.getName() + " has no main. Add one, as in\n\nmain = 1 + 1");
        }
        if (mains.size() <= 1) {
            return mains.stream().findFirst();
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell(), LabelProvider.createImageProvider(main -> EocPlugin.image(SymbolKind.MAIN)));
        dialog.setTitle("EOC Program");
        dialog.setMessage("Choose the main to run:");
        dialog.setElements(mains.toArray());
        return dialog.open() == Window.OK ? Optional.of((String) dialog.getFirstResult()) : Optional.empty();
    }

    /** A stored one that serves, or else a working copy. */
    private static ILaunchConfiguration configurationFor(LaunchSettings wanted, Predicate<LaunchSettings> serves)
            throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(LaunchSettings.TYPE);
        for (ILaunchConfiguration known : LaunchSettings.stored()) {
            LaunchSettings stored = LaunchSettings.read(known);
            if (stored.file().equals(wanted.file()) && stored.main().equals(wanted.main()) && serves.test(stored)) {
                return known;
            }
        }
        String name =
                (IPath.fromPortableString(wanted.file()).removeFileExtension().lastSegment() + " " + wanted.main())
                                .strip()
                        + (wanted.monad().equals(MonadStack.AUTO) ? "" : " in " + wanted.monad());
        ILaunchConfigurationWorkingCopy fresh = type.newInstance(null, manager.generateLaunchConfigurationName(name));
        wanted.writeTo(fresh);
        return fresh;
    }

    private static Shell shell() {
        return Editors.page().getWorkbenchWindow().getShell();
    }
}
