package org.eoc.lang.ui.editor.presentation;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** The part of a document that is worth decorating. */
final class Viewport {
    private static final int MARGIN_LINES = 60;

    private Viewport() {}

    /** The lines in view, and about a screen to either side. */
    static IRegion near(ITextViewer viewer) {
        IDocument document = viewer.getDocument();
        try {
            int last = Math.min(document.getNumberOfLines() - 1, Math.max(0, viewer.getBottomIndex()) + MARGIN_LINES);
            int start = document.getLineOffset(Math.min(last, Math.max(0, viewer.getTopIndex() - MARGIN_LINES)));
            return new Region(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException changing) {
            return new Region(0, 0);
        }
    }
}
