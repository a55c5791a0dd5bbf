package org.eoc.lang.ui.editor.assist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.info.HoverText;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.RelatedPlaces;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.debug.WatchDelegate;

/** The problems under the pointer, then what the hover service says. The platform asks off the UI thread. */
public final class EocHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2, IInformationProvider {
    private static final int LONGEST_QUOTE = 100;

    private final SourceEditor editor;

    public EocHover(SourceEditor editor) {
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
                                        .flatMap(EocHover::describe),
                                Stream.concat(
                                        WatchDelegate.valueAt(analysis, offset, debugContext())
                                                .map(value -> new HoverText.Block(true, value))
                                                .stream(),
                                        Hovers.at(analysis, offset).stream().flatMap(hover -> hover.blocks().stream())))
                        .toList());
        return blocks.isEmpty() ? null : HoverPresenter.encode(blocks);
    }

    /** Each related place is quoted, since it may be in a file that is not open. */
    private static Stream<HoverText.Block> describe(Diagnostic problem) {
        return Stream.concat(
                Stream.of(new HoverText.Block(false, problem.code().severity() + ": " + problem.message())),
                problem.related().stream()
                        .flatMap(related -> Stream.of(
                                new HoverText.Block(false, RelatedPlaces.describe(related) + " (Quick Fix goes there)"),
                                new HoverText.Block(true, firstLineOf(related.span())))));
    }

    private static String firstLineOf(Span span) {
        return Escapes.cut(span.file().line(span.file().lineOf(span.start())).strip(), LONGEST_QUOTE);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return getHoverRegion(viewer, offset);
    }

    @Override
    @Deprecated
    public String getInformation(ITextViewer viewer, IRegion subject) {
        return getHoverInfo2(viewer, subject);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverPresenter::createControl;
    }

    private IAdaptable debugContext() {
        return DebugUITools.getDebugContextManager()
                                        .getContextService(editor.getSite().getWorkbenchWindow())
                                        .getActiveContext()
                                instanceof IStructuredSelection items
                        && items.getFirstElement() instanceof IAdaptable element
                ? element
                : null;
    }
}
