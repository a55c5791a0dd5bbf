package org.eoc.lang.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.eoc.lang.source.Span;

/** One kind of annotation of one editor, replaced as a whole. It is in the viewer's own model, which a second editor of the file does not see. */
final class AnnotationLayer {
    /** More would only slow the typing down. */
    private static final int MOST = 500;

    private final SourceViewer viewer;
    private Annotation[] shown = {};

    AnnotationLayer(SourceViewer viewer) {
        this.viewer = viewer;
    }

    <T> void show(List<T> items, Function<T, Annotation> annotation, Function<T, Span> place) {
        Map<Annotation, Position> added = new HashMap<>();
        items.stream().limit(MOST).forEach(item -> added.put(annotation.apply(item), new Position(place.apply(item).start(), place.apply(item).length())));
        if (viewer.getVisualAnnotationModel() instanceof IAnnotationModelExtension model && shown.length + added.size() > 0) {
            model.replaceAnnotations(shown, added);
            shown = added.keySet().toArray(Annotation[]::new);
        }
    }

    void clear() {
        show(List.<Span>of(), span -> new Annotation(false), Function.identity());
    }
}
