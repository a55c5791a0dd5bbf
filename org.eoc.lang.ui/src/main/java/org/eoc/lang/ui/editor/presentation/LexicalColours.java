package org.eoc.lang.ui.editor.presentation;

import com.google.common.base.Strings;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.Palette;

/** Colours code as it is typed, by the language's own lexer. */
public final class LexicalColours implements IPresentationDamager, IPresentationRepairer {
    private static final int LOOK_AHEAD = 80;

    private final ITextViewer viewer;
    private IDocument document;

    public LexicalColours(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument changed) {
        document = changed;
    }

    /** In code, the changed lines. A comment or a string is one token, so all of it. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        if (partitioningChanged || !partition.getType().equals(IDocument.DEFAULT_CONTENT_TYPE)) {
            return partition;
        }
        try {
            IRegion last = document.getLineInformationOfOffset(
                    event.getOffset() + Strings.nullToEmpty(event.getText()).length());
            int start = Math.max(
                    partition.getOffset(),
                    document.getLineInformationOfOffset(event.getOffset()).getOffset());
            int end = Math.min(partition.getOffset() + partition.getLength(), last.getOffset() + last.getLength());
            return new Region(start, Math.max(0, end - start));
        } catch (BadLocationException outdated) {
            return partition;
        }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        try {
            // The damage may start inside a token, so lexing starts where a token surely does.
            ITypedRegion partition =
                    TextUtilities.getPartition(document, Partitions.PARTITIONING, damage.getOffset(), false);
            int end = damage.getOffset() + damage.getLength();
            boolean isCode = partition.getType().equals(IDocument.DEFAULT_CONTENT_TYPE);
            int start = isCode
                    ? Math.max(
                            partition.getOffset(),
                            document.getLineInformationOfOffset(damage.getOffset())
                                    .getOffset())
                    : partition.getOffset();
            int covered = damage.getOffset();
            // What follows on the line tells whether a word such as `test` is a keyword.
            IRegion line = document.getLineInformationOfOffset(end);
            int reach = isCode ? Math.max(end, Math.min(end + LOOK_AHEAD, line.getOffset() + line.getLength())) : end;
            for (StyleRange style :
                    Palette.stylesOf(document.get(start, reach - start), start, viewer.getTextWidget())) {
                int styleEnd = Math.min(end, style.start + style.length);
                if (styleEnd > Math.max(style.start, covered)) {
                    style.start = Math.max(style.start, covered);
                    style.length = styleEnd - style.start;
                    plain(presentation, covered, style.start);
                    presentation.addStyleRange(style);
                    covered = styleEnd;
                }
            }
            plain(presentation, covered, end);
        } catch (BadLocationException outdated) {
            EocPlugin.log("Cannot colour the text", outdated);
        }
    }

    private static void plain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }
}
