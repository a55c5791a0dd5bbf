package org.eoc.lang.ui.hierarchy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.ide.hierarchy.Row;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ViewActions;

/** A call, type or effect hierarchy, in either direction. Rows are found as they are opened. */
public final class HierarchyView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".hierarchy";
    private final IAction up = ViewActions.of("Up", "up", () -> turn(Row.Direction.UP));
    private final IAction down = ViewActions.of("Down", "down", () -> turn(Row.Direction.DOWN));
    private final Map<TreeItem, Row> unopened = new HashMap<>();
    private Tree tree;
    private Kind kind = Kind.CALLS;
    private List<Row> roots = List.of();
    private Row.Direction direction = Row.Direction.UP;

    /** What the rows are, with the names of its two directions. */
    public enum Kind {
        CALLS("Callers", "Callees"),
        TYPES("Supertypes", "Subtypes"),
        EFFECTS("Where the effect goes", "Where the effect comes from");

        private final String up;
        private final String down;

        Kind(String up, String down) {
            this.up = up;
            this.down = down;
        }
    }

    public void show(Kind shown, List<Row> rows, Row.Direction first) {
        kind = shown;
        roots = rows;
        up.setText(kind.up);
        down.setText(kind.down);
        turn(first);
    }

    private void turn(Row.Direction wanted) {
        direction = wanted;
        setContentDescription(
                roots.isEmpty()
                        ? "Open a hierarchy from an EOC editor's context menu."
                        : direction == Row.Direction.UP ? kind.up : kind.down);
        up.setEnabled(!roots.isEmpty() && direction != Row.Direction.UP);
        down.setEnabled(!roots.isEmpty() && direction != Row.Direction.DOWN);
        unopened.clear();
        tree.removeAll();
        roots.forEach(row -> fill(new TreeItem(tree, SWT.NONE), row));
        Arrays.stream(tree.getItems()).forEach(this::open);
    }

    private void fill(TreeItem item, Row row) {
        item.setData(row);
        item.setText(row.name() + row.detail() + "  –  " + Rename.place(row.place())
                + (row.sites().size() > 1 ? " (" + row.sites().size() + " calls)" : ""));
        item.setImage(EocPlugin.image(row.kind()));
        unopened.put(item, row);
        new TreeItem(item, SWT.NONE).setText("…");
    }

    private void open(TreeItem item) {
        Row.Direction asked = direction;
        Optional.ofNullable(unopened.remove(item)).ifPresent(row -> BackgroundJob.of("Opening a hierarchy", cancel -> {
                    List<Row> children = row.expand(asked, cancel);
                    EocPlugin.later(item, () -> {
                        item.removeAll();
                        children.forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
                        item.setExpanded(true);
                    });
                })
                .schedule());
    }

    @Override
    public void createPartControl(Composite parent) {
        tree = new Tree(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.addListener(SWT.Expand, event -> open((TreeItem) event.item));
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item.getData() instanceof Row row) {
                Editors.open(row.place());
            }
        });
        List.of(up, down).forEach(getViewSite().getActionBars().getToolBarManager()::add);
        turn(direction);
    }

    @Override
    public void setFocus() {
        tree.setFocus();
    }
}
