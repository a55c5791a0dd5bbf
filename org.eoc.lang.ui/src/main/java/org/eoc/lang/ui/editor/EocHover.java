package org.eoc.lang.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.Hovers;

/** The problems under the pointer, then what the hover service says. The platform asks off the UI thread. */
public final class EocHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final EocEditor editor;

    public EocHover(EocEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 1);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        int offset = region.getOffset();
        List<HoverText.Block> blocks = editor.workspace()
                .read(editor.path(), CancelIndicator.NullImpl, analysis -> Stream.concat(
                                analysis.diagnostics().stream()
                                        .filter(found -> found.span().start() <= offset
                                                && offset < found.span().end())
                                        .map(found -> new HoverText.Block(
                                                false, found.code().severity() + ": " + found.message())),
                                Hovers.at(analysis, offset).stream().flatMap(hover -> hover.blocks().stream()))
                        .toList());
        return blocks.isEmpty() ? null : HoverPresenter.encode(blocks);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverPresenter::createControl;
    }
}
