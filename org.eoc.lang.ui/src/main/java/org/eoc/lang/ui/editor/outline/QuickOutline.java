package org.eoc.lang.ui.editor.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eoc.lang.ide.symbols.Outline;

/** Ctrl+O: type a part of a name, and press Enter. */
public final class QuickOutline extends PopupDialog {
    private final ITextEditor editor;
    private final List<Outline.Entry> entries;
    private Text pattern;
    private TreeViewer tree;

    public QuickOutline(ITextEditor editor, List<Outline.Entry> entries) {
        super(editor.getSite().getShell(), SWT.RESIZE, true, false, false, false, false, "", null);
        this.editor = editor;
        this.entries = entries;
    }

    @Override
    protected Control createTitleControl(Composite parent) {
        pattern = new Text(parent, SWT.NONE);
        pattern.setMessage("Go to a declaration");
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(pattern);
        pattern.addModifyListener(event -> filter());
        pattern.addListener(SWT.DefaultSelection, event -> choose());
        pattern.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.getTree().setFocus();
            }
        });
        return pattern;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE | SWT.V_SCROLL);
        OutlineTree.install(tree);
        tree.getTree().addListener(SWT.DefaultSelection, event -> choose());
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 320).applyTo(tree.getTree());
        tree.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object parentItem, Object item) {
                Outline.Entry entry = ((OutlineTree.Item) item).entry();
                return matches(entry) || entry.children().stream().anyMatch(QuickOutline.this::matches);
            }
        });
        tree.setInput(OutlineTree.items("", entries));
        filter();
        return tree.getTree();
    }

    private boolean matches(Outline.Entry entry) {
        return entry.name().toLowerCase(Locale.ROOT).contains(pattern.getText().toLowerCase(Locale.ROOT));
    }

    private void filter() {
        tree.refresh();
        tree.expandAll();
        Arrays.stream(tree.getTree().getItems())
                .flatMap(top -> Stream.concat(Stream.of(top), Arrays.stream(top.getItems())))
                .filter(row -> row.getData() instanceof OutlineTree.Item item && matches(item.entry()))
                .findFirst()
                .ifPresent(tree.getTree()::setSelection);
    }

    private void choose() {
        if (tree.getStructuredSelection().getFirstElement() instanceof OutlineTree.Item item) {
            close();
            editor.selectAndReveal(
                    item.entry().nameSpan().start(), item.entry().nameSpan().length());
        }
    }

    @Override
    protected Control getFocusControl() {
        return pattern;
    }
}
