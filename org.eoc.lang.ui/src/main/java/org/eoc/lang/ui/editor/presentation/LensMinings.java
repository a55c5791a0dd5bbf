package org.eoc.lang.ui.editor.presentation;

import com.google.common.base.Strings;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.ui.ide.ResourceUtil;
import org.eoc.lang.ide.runs.Lens;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ResourcePaths;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.launch.LaunchSettings;
import org.eoc.lang.ui.launch.ProgramShortcut;
import org.eoc.lang.ui.testing.TestsView;

/** Shows the offers to run a main or a test as code minings above it. */
final class LensMinings extends AbstractCodeMiningProvider {
    private final SourceEditor editor;
    private volatile List<Lens> lenses = List.of();

    /** Where each is now. */
    private volatile List<Position> starts = List.of();

    LensMinings(SourceEditor editor) {
        this.editor = editor;
    }

    /** The offers stay while the file has errors, or the lines would jump at every key. */
    void show(List<Lens> latest, boolean hasErrors) {
        lenses = hasErrors ? lenses : latest;
        starts = hasErrors
                ? starts
                : lenses.stream()
                        .map(lens -> new Position(lens.span().start(), 1))
                        .toList();
    }

    void beforeChange(DocumentEvent event) {
        int shift = Strings.nullToEmpty(event.getText()).length() - event.getLength();
        starts.stream()
                .filter(start -> start.offset >= event.getOffset())
                .forEach(start -> start.offset = Math.max(event.getOffset(), start.offset + shift));
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        return CompletableFuture.completedFuture(
                file == null || !EocPlugin.prefers(EocPlugin.LENSES)
                        ? List.of()
                        : Streams.zip(
                                        lenses.stream(),
                                        starts.stream(),
                                        (lens, start) -> mining(lens, start, file, viewer.getDocument()))
                                .flatMap(Optional::stream)
                                .toList());
    }

    private Optional<ICodeMining> mining(Lens lens, Position start, IFile file, IDocument document) {
        try {
            return Optional.of(
                    new LineHeaderCodeMining(
                            document.getLineOfOffset(start.offset), document, this, click -> run(lens, file)) {
                        @Override
                        public String getLabel() {
                            return lens.title();
                        }

                        @Override
                        public boolean isResolved() {
                            return true;
                        }
                    });
        } catch (BadLocationException deleted) {
            return Optional.empty();
        }
    }

    private static void run(Lens lens, IFile file) {
        if (lens.action() == Lens.Action.TEST) {
            ResourcePaths.of(file)
                    .ifPresent(path -> TestsView.run(List.of(path), List.of(List.of(path.toString(), lens.name()))));
        } else {
            ProgramShortcut.launch(
                    LaunchSettings.of(file, lens.name()).in(lens.monad()),
                    lens.action() == Lens.Action.RUN ? ILaunchManager.RUN_MODE : ILaunchManager.DEBUG_MODE);
        }
    }
}
