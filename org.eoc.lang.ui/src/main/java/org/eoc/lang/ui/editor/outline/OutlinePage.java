package org.eoc.lang.ui.editor.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.workspace.Analysis;

/** The Outline view's page for an EOC editor. */
public final class OutlinePage extends ContentOutlinePage {
    /** Past this, a tree that is all open takes too long to fill. */
    private static final int MOST_EXPANDED = 300;

    private final ITextEditor editor;
    private volatile List<Outline.Entry> entries = List.of();
    private List<String> shown = List.of();

    public OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        OutlineTree.install(tree);
        shown = List.of();
        tree.addSelectionChangedListener(event -> {
            if (tree.getTree().isFocusControl()
                    && event.getStructuredSelection().getFirstElement() instanceof OutlineTree.Item item) {
                reveal(item);
            }
        });
    }

    /** The item may be from an earlier text, so its place is taken from the latest. */
    private void reveal(OutlineTree.Item item) {
        Arrays.stream(OutlineTree.items("", entries))
                .flatMap(top -> Stream.concat(
                        Stream.of(top),
                        Arrays.stream(OutlineTree.items(top.key(), top.entry().children()))))
                .filter(item::equals)
                .findFirst()
                .ifPresent(latest -> editor.selectAndReveal(
                        latest.entry().nameSpan().start(),
                        latest.entry().nameSpan().length()));
    }

    /** Most edits change no label, and then the tree is left alone. */
    public Runnable read(Analysis analysis) {
        List<Outline.Entry> latest = Outline.of(analysis);
        List<String> labels = latest.stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry), entry.children().stream()))
                .map(entry -> entry.kind() + entry.name() + entry.detail())
                .toList();
        return () -> {
            entries = latest;
            if (getControl() != null && !getControl().isDisposed() && !labels.equals(shown)) {
                shown = labels;
                TreeViewer tree = getTreeViewer();
                tree.setAutoExpandLevel(labels.size() <= MOST_EXPANDED ? 2 : 0);
                tree.setDisplayIncrementally(labels.size() <= MOST_EXPANDED ? 0 : MOST_EXPANDED / 3);
                tree.getTree().setRedraw(false);
                tree.setInput(OutlineTree.items("", latest));
                tree.getTree().setRedraw(true);
            }
        };
    }
}
