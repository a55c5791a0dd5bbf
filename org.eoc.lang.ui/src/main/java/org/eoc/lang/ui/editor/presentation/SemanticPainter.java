package org.eoc.lang.ui.editor.presentation;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.Palette;

/**
 * Lays the latest semantic colours over the lexical ones. It repaints only what is in view, whatever the file's size.
 */
final class SemanticPainter implements ITextPresentationListener {
    private final SourceViewer viewer;
    private List<Stretch> stretches = new ArrayList<>();

    /** It moves with the edits that come before the next analysis. */
    static final class Stretch {
        private int start;
        private final int length;
        private final Palette colour;

        private Stretch(Span span, Palette colour) {
            this.start = span.start();
            this.length = span.length();
            this.colour = colour;
        }
    }

    SemanticPainter(SourceViewer viewer) {
        this.viewer = viewer;
    }

    /** For the background thread. */
    static List<Stretch> prepare(Analysis analysis) {
        return SemanticColours.of(analysis).stream()
                .flatMap(coloured ->
                        Palette.of(coloured.meaning()).map(colour -> new Stretch(coloured.span(), colour)).stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    void show(List<Stretch> latest) {
        stretches = latest;
        repaint();
    }

    void repaint() {
        IRegion near = Viewport.near(viewer);
        viewer.invalidateTextPresentation(near.getOffset(), near.getLength());
    }

    @Override
    public void applyTextPresentation(TextPresentation presentation) {
        IRegion extent = presentation.getExtent();
        IRegion near = Viewport.near(viewer);
        int start = Math.max(extent.getOffset(), near.getOffset());
        int end = Math.min(extent.getOffset() + extent.getLength(), near.getOffset() + near.getLength());
        boolean dark = Palette.isDark(viewer.getTextWidget());
        StyleRange[] styles = stretches.stream()
                .filter(stretch -> stretch.start >= start && stretch.start + stretch.length <= end)
                .map(stretch -> stretch.colour.style(stretch.start, stretch.length, dark))
                .toArray(StyleRange[]::new);
        if (styles.length > 0) {
            presentation.mergeStyleRanges(styles);
        }
    }

    void beforeChange(DocumentEvent event) {
        int end = event.getOffset() + event.getLength();
        int shift = Strings.nullToEmpty(event.getText()).length() - event.getLength();
        stretches.removeIf(stretch -> stretch.start <= end && event.getOffset() <= stretch.start + stretch.length);
        for (Stretch stretch : stretches) {
            stretch.start += stretch.start > end ? shift : 0;
        }
    }
}
