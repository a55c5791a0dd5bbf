package org.eoc.lang.ui.editor.outline;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ui.EocPlugin;

/**
 * Shows outline entries in a tree. An entry is known by its name, so the tree keeps its state when the text changes.
 */
final class OutlineTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    /** The path of names tells apart the methods of two types. */
    record Item(String key, Outline.Entry entry) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Item that && key.equals(that.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    static void install(TreeViewer viewer) {
        OutlineTree provider = new OutlineTree();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(provider);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(provider));
    }

    static Item[] items(String parent, List<Outline.Entry> entries) {
        Multiset<String> seen = HashMultiset.create();
        return entries.stream()
                .map(entry -> new Item(parent + "/" + entry.name() + seen.add(entry.name(), 1), entry))
                .toArray(Item[]::new);
    }

    @Override
    public Object[] getElements(Object input) {
        return (Item[]) input;
    }

    @Override
    public Object[] getChildren(Object parent) {
        return items(((Item) parent).key(), ((Item) parent).entry().children());
    }

    @Override
    public boolean hasChildren(Object parent) {
        return !((Item) parent).entry().children().isEmpty();
    }

    @Override
    public Object getParent(Object child) {
        return null;
    }

    @Override
    public StyledString getStyledText(Object item) {
        Outline.Entry entry = ((Item) item).entry();
        return new StyledString(entry.name()).append(entry.detail(), StyledString.DECORATIONS_STYLER);
    }

    @Override
    public Image getImage(Object item) {
        return EocPlugin.image(((Item) item).entry().kind());
    }
}
