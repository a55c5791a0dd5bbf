package org.eoc.lang.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eoc.lang.source.Span;

/** Opens files at a place. */
public final class Editors {
    public static final String ID = EocPlugin.ID + ".editor";

    private Editors() {}

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElseGet(
                        workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    public static IEditorInput inputFor(Path path) {
        return ResourcePaths.fileAt(path)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(ResourcePaths.storeAt(path)));
    }

    public static void open(Span span) {
        open(EocPlugin.workspace().pathOf(span.file()), span.start(), span.length());
    }

    public static Optional<ITextEditor> open(Path path, int offset, int length) {
        try {
            Optional<ITextEditor> editor =
                    Optional.ofNullable(Adapters.adapt(page().openEditor(inputFor(path), ID), ITextEditor.class));
            editor.ifPresent(opened -> opened.selectAndReveal(offset, length));
            return editor;
        } catch (PartInitException failure) {
            EocPlugin.show("Cannot open " + path, failure);
            return Optional.empty();
        }
    }

    public static <T> Optional<T> showView(String id, Class<T> kind) {
        try {
            return Optional.of(kind.cast(page().showView(id)));
        } catch (PartInitException failure) {
            EocPlugin.show("Cannot open the view", failure);
            return Optional.empty();
        }
    }
}
