package org.eoc.lang.ui.search;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;

/** The Search view's page for a {@link SymbolResult}. */
public final class SymbolResultPage extends AbstractTextSearchViewPage {
    private static final Comparator<SymbolResult.Line> ORDER =
            Comparator.comparing(SymbolResult.Line::file).thenComparingInt(SymbolResult.Line::number);

    public SymbolResultPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider(
                (IStructuredContentProvider) input -> Arrays.stream(((SymbolResult) input).getElements())
                        .map(SymbolResult.Line.class::cast)
                        .sorted(ORDER)
                        .toArray());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> {
                    SymbolResult.Line line = (SymbolResult.Line) row;
                    return line.file() + ":" + line.number() + "    " + line.text();
                },
                row -> EocPlugin.image("eoc")));
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("the page has only the flat layout");
    }

    @Override
    protected void elementsChanged(Object[] rows) {
        clear();
    }

    @Override
    protected void clear() {
        if (getViewer() != null) {
            getViewer().refresh();
        }
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.open(((SymbolResult.Line) match.getElement()).path(), offset, length);
        if (!activate) {
            getSite().getPage().activate(getViewPart());
        }
    }
}
