package org.eoc.lang.ui.editor.presentation;

import com.google.common.collect.Iterators;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.EocPlugin;

/**
 * One kind of annotation, replaced as a whole. It is attached to the file's annotation model, the only one that is
 * painted in the text. Two editors of a file share it, so nothing shows twice.
 */
final class AnnotationLayer {
    /** More would only slow the typing down. */
    private static final int MOST = 500;

    private final SourceViewer viewer;
    private final String key;

    AnnotationLayer(SourceViewer viewer, String name) {
        this.viewer = viewer;
        this.key = EocPlugin.ID + "." + name;
    }

    <T> void show(List<T> items, Function<T, Annotation> annotation, Function<T, Span> place) {
        if (!(viewer.getAnnotationModel() instanceof IAnnotationModelExtension file)) {
            return;
        }
        if (file.getAnnotationModel(key) == null) {
            file.addAnnotationModel(key, new AnnotationModel());
        }
        AnnotationModel layer = (AnnotationModel) file.getAnnotationModel(key);
        Annotation[] shown = Iterators.toArray(layer.getAnnotationIterator(), Annotation.class);
        Map<Annotation, Position> added = new HashMap<>();
        items.stream()
                .limit(MOST)
                .forEach(item -> added.put(
                        annotation.apply(item),
                        new Position(
                                place.apply(item).start(), place.apply(item).length())));
        if (shown.length + added.size() > 0) {
            layer.replaceAnnotations(shown, added);
        }
    }

    void clear() {
        show(List.<Span>of(), span -> new Annotation(false), Function.identity());
    }
}
