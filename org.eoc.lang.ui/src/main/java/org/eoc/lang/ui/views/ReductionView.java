package org.eoc.lang.ui.views;

import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.contexts.IDebugContextListener;
import org.eclipse.debug.ui.contexts.IDebugContextService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.debug.Session;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.trace.Node;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.Palette;
import org.eoc.lang.ui.debug.BranchThread;

/** The configuration of the branch that the Debug view has selected, and the tree of the run so far. */
public final class ReductionView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".reduction";
    private static final int LONGEST_TERM = 20_000;

    private final IDebugContextListener follower =
            event -> EocPlugin.later(this.term, () -> follow(event.getContext()));
    private StyledText term;
    private Label rule;
    private TreeViewer tree;
    private Session session;
    private Node shown;

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(left);
        rule = new Label(left, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(rule);
        term = new StyledText(left, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        term.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(term);
        tree = new TreeViewer(sash, SWT.SINGLE);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new ReductionRows());
        tree.setLabelProvider(new ReductionRows());
        tree.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof ReductionRows.Step step) {
                show(step.node());
            } else if (event.getStructuredSelection().getFirstElement() instanceof ReductionRows.Answer answer) {
                show(answer.edge().target().first());
            }
        });
        sash.setWeights(3, 2);
        rule.setText("Debug an EOC program, and select one of its branches in the Debug view.");
        contexts().addDebugContextListener(follower);
        follow(contexts().getActiveContext());
    }

    private IDebugContextService contexts() {
        return DebugUITools.getDebugContextManager().getContextService(getSite().getWorkbenchWindow());
    }

    private void follow(ISelection context) {
        BranchThread.of(context).filter(branch -> !branch.canSuspend()).ifPresent(this::follow);
    }

    public void follow(BranchThread branch) {
        Node node = branch.node();
        session = branch.target().session();
        tree.setInput(ReductionRows.segmentsTo(node).get(0));
        tree.setSelection(new TreeSelection(ReductionRows.pathTo(node)), true);
        show(node);
    }

    private void show(Node node) {
        Session of = session;
        shown = node;
        DeepStack.start(() -> {
            TermPrinter.Marked text = node.briefText();
            String next = node.running().isEmpty()
                    ? "the branch has ended"
                    : "next: " + Node.describe(of.nextDerivation(node));
            String world = node.world();
            EocPlugin.later(term, () -> {
                if (shown == node) {
                    rule.setText("Step " + node.step() + "; " + next);
                    paint(text, world);
                    rule.getParent().layout();
                }
            });
            return true;
        });
    }

    private void paint(TermPrinter.Marked marked, String world) {
        String text = Escapes.cut(marked.text(), Math.max(LONGEST_TERM, marked.end() + 1));
        term.setText(text + (world.isEmpty() ? "" : "\n\nwith " + Escapes.cut(world, LONGEST_TERM)));
        TextPresentation styles = new TextPresentation();
        Palette.stylesOf(text, 0, term).forEach(styles::addStyleRange);
        if (marked.end() > marked.start()) {
            styles.mergeStyleRange(new StyleRange(
                    marked.start(), marked.end() - marked.start(), null, Palette.REDEX.colour(Palette.isDark(term))));
        }
        TextPresentation.applyTextPresentation(styles, term);
        term.setSelection(marked.start());
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void dispose() {
        contexts().removeDebugContextListener(follower);
        super.dispose();
    }
}
