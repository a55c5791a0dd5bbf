package org.eoc.lang.ui.editor.presentation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ide.workspace.Analysis;

/** Keeps the editor's folds in step with the text. A fold that is still there stays as the user left it. */
final class Folding {
    private Folding() {}

    /** For the background thread. A fold takes whole lines. */
    static Set<Position> prepare(Analysis analysis) {
        String text = analysis.source().text();
        return Folds.of(analysis).stream()
                .map(fold -> {
                    int start = Lines.startOf(text, fold.span().start());
                    return new Position(start, Lines.nextOf(text, fold.span().end()) - start);
                })
                .collect(Collectors.toCollection(HashSet::new));
    }

    static void show(ProjectionViewer viewer, Set<Position> wanted) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            Position position = model.getPosition(fold);
            if (position == null || !wanted.remove(position)) {
                gone.add(fold);
            }
        });
        if (!gone.isEmpty() || !wanted.isEmpty()) {
            model.modifyAnnotations(
                    gone.toArray(Annotation[]::new),
                    wanted.stream()
                            .collect(Collectors.toMap(position -> new ProjectionAnnotation(), Function.identity())),
                    null);
        }
    }
}
