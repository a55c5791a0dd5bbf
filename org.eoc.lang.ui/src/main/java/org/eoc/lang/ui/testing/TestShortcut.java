package org.eoc.lang.ui.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eoc.lang.scoping.SourceFolders;
import org.eoc.lang.ui.ResourcePaths;

/** Run Tests, on files or in an editor; and Run As > EOC Tests, on folders and projects. */
public final class TestShortcut extends AbstractHandler implements ILaunchShortcut {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof IEditorPart editor) {
            launch(editor, ILaunchManager.RUN_MODE);
        } else {
            launch(HandlerUtil.getCurrentSelection(event), ILaunchManager.RUN_MODE);
        }
        return null;
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items) {
            TestsView.run(
                    items.stream()
                            .flatMap(item -> Stream.ofNullable(Adapters.adapt(item, IResource.class)))
                            .flatMap(TestShortcut::pathsOf)
                            .toList(),
                    List.of());
        }
    }

    /** What is linked into a folder is not below it on disk. */
    private static Stream<Path> pathsOf(IResource resource) {
        Stream<IFile> linked = resource instanceof IContainer folder
                ? ResourcePaths.sourcesIn(folder).stream().filter(file -> file.isLinked(IResource.CHECK_ANCESTORS))
                : Stream.empty();
        return Stream.concat(linked, Stream.of(resource))
                .flatMap(found -> ResourcePaths.of(found).stream())
                .filter(path -> !Files.isDirectory(path)
                        || !SourceFolders.below(path, Integer.MAX_VALUE, (unreadable, failure) -> {})
                                .isEmpty());
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        TestsView.run(ResourcePaths.of(editor.getEditorInput()).stream().toList(), List.of());
    }
}
