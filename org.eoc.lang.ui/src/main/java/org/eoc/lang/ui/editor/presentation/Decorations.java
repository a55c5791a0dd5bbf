package org.eoc.lang.ui.editor.presentation;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.runs.Lens;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Occurrence;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.SourceEditor;

/** All that an editor draws from the latest analysis: problems, colours, hints, folds and occurrences. */
public final class Decorations {
    private static final String OCCURRENCE = EocPlugin.ID + ".occurrence";
    private static final int SCROLL_PAUSE_MILLIS = 30;

    private final SourceEditor editor;
    private final ProjectionViewer viewer;
    private final SemanticPainter painter;
    private final HintMinings minings = new HintMinings();
    private final LensMinings lenses;
    private final AnnotationLayer problems;
    private final AnnotationLayer occurrences;
    private final Runnable afterScrolling = this::refreshViewport;
    private final Job occurrenceJob = BackgroundJob.of("Marking occurrences", cancel -> findOccurrences());
    private volatile int caret;
    private boolean isCurrent;

    public Decorations(SourceEditor editor, ProjectionViewer viewer) {
        this.editor = editor;
        this.viewer = viewer;
        this.lenses = new LensMinings(editor);
        this.painter = new SemanticPainter(viewer);
        this.problems = new AnnotationLayer(viewer, "problems");
        this.occurrences = new AnnotationLayer(viewer, "occurrences");
        viewer.addTextPresentationListener(painter);
        viewer.setCodeMiningProviders(new ICodeMiningProvider[] {minings, lenses});
        viewer.addViewportListener(
                top -> viewer.getTextWidget().getDisplay().timerExec(SCROLL_PAUSE_MILLIS, afterScrolling));
        viewer.getTextWidget()
                .addListener(SWT.Resize, event -> event.display.timerExec(SCROLL_PAUSE_MILLIS, afterScrolling));
        viewer.addPostSelectionChangedListener(event -> markOccurrences());
    }

    /** Apart from the rest, so that the problems do not wait for it. */
    public Runnable readProblems(Analysis analysis) {
        return () -> problems.show(analysis.diagnostics(), Problem::new, Diagnostic::span);
    }

    /** Runs in the background, and gives what to do on the UI thread. */
    public Runnable read(Analysis analysis) {
        List<SemanticPainter.Stretch> colours = SemanticPainter.prepare(analysis);
        List<InlayHints.Hint> hints = InlayHints.of(analysis);
        List<Lens> offers = Lens.of(analysis);
        boolean hasErrors = analysis.program().hasErrors();
        Set<Position> folds = Folding.prepare(analysis);
        return () -> {
            isCurrent = true;

            // New folds can repaint the whole text, which drops its semantic colours.
            Folding.show(viewer, folds);
            painter.show(colours);
            lenses.show(offers, hasErrors);
            minings.show(viewer, hints);
            markOccurrences();
        };
    }

    public void beforeChange(DocumentEvent event) {
        isCurrent = false;
        painter.beforeChange(event);
        lenses.beforeChange(event);
    }

    private void refreshViewport() {
        if (isCurrent
                && viewer.getTextWidget() != null
                && !viewer.getTextWidget().isDisposed()) {
            painter.repaint();
            minings.refresh(viewer);
        }
    }

    private void markOccurrences() {
        caret = viewer.getSelectedRange().x;
        occurrenceJob.schedule();
    }

    private void findOccurrences() {
        editor.workspace().current(editor.path()).ifPresent(analysis -> {
            List<Occurrence> found = EocPlugin.prefers(EocPlugin.MARK_OCCURRENCES)
                    ? analysis.read(current -> Navigation.occurrences(current, caret))
                    : List.of();
            editor.later(() -> {
                if (isCurrent) {
                    occurrences.show(
                            found,
                            occurrence -> new Annotation(OCCURRENCE, false, "Occurrence of " + occurrence.name()),
                            Occurrence::span);
                }
            });
        });
    }

    public void clear() {
        problems.clear();
        occurrences.clear();
    }

    /** The viewer would reuse their annotations, which stay behind with the old document. */
    public void dropMinings() {
        lenses.show(List.of(), false);
        minings.show(viewer, List.of());
    }
}
