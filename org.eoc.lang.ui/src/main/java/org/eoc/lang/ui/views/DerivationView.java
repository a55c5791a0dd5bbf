package org.eoc.lang.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.render.Derivable;
import org.eoc.lang.render.Latex;
import org.eoc.lang.render.PaperNotation;
import org.eoc.lang.render.Proof;
import org.eoc.lang.render.SourceNotation;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Span;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ViewActions;
import org.eoc.lang.ui.editor.EocEditor;

/** The typing derivation of the method, {@code val} or {@code main} at the editor's caret. */
public final class DerivationView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".derivation";
    private static final int OPEN_LEVELS = 4;

    private final ISelectionListener follower = (part, selection) -> follow(part);
    private final AtomicLong version = new AtomicLong();
    private final IAction copyLatex = ViewActions.of("Copy as LaTeX", "copy", this::copyAsLatex);
    private final ISelectionChangedListener onCaret =
            event -> follow(getSite().getPage().getActiveEditor());
    private Optional<IPostSelectionProvider> followed = Optional.empty();
    private TreeViewer tree;
    private Optional<Derivable> shown = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setUseHashlookup(true);
        tree.setAutoExpandLevel(OPEN_LEVELS);
        tree.setContentProvider(new ProofTree());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ProofTree()));
        tree.addSelectionChangedListener(
                event -> Arrays.stream(tree.getStructuredSelection().getPaths()).forEach(this::reveal));
        getViewSite().getActionBars().getToolBarManager().add(copyLatex);
        show(Optional.empty(), Optional.empty(), false);
        getSite().getPage().addPostSelectionListener(follower);
        follow(getSite().getPage().getActiveEditor());
    }

    private void follow(IWorkbenchPart part) {
        if (!(part instanceof EocEditor editor)) {
            return;
        }
        // The page tells only of the active part, and a link or the outline can move the caret too.
        followed.ifPresent(provider -> provider.removePostSelectionChangedListener(onCaret));
        followed = Optional.of(editor.viewer());
        editor.viewer().addPostSelectionChangedListener(onCaret);
        long started = version.incrementAndGet();
        Path file = editor.path();
        int offset = editor.selection().getOffset();
        Optional<Derivable> before = shown;
        BackgroundJob.of("Deriving", cancel -> {
                    Runnable update = EocPlugin.workspace()
                            .read(
                                    file,
                                    () -> version.get() != started || cancel.isCanceled(),
                                    analysis -> update(analysis, offset, before));
                    EocPlugin.later(tree.getControl(), () -> {
                        if (version.get() == started) {
                            update.run();
                        }
                    });
                })
                .schedule();
    }

    /** The tree stays as it is while the caret stays in one declaration. */
    private Runnable update(Analysis analysis, int offset, Optional<Derivable> before) {
        Optional<Derivable> found = derivableAt(analysis, offset);
        if (found.isPresent() && found.map(Derivable::span).equals(before.map(Derivable::span))) {
            return () -> {};
        }
        Optional<Proof> proof = found.map(subject -> subject.proof().apply(new SourceNotation()));
        return () -> show(found, proof, analysis.program().hasErrors());
    }

    private static Optional<Derivable> derivableAt(Analysis analysis, int offset) {
        List<Derivable> all = analysis.program().hasErrors() ? List.of() : Derivable.allIn(analysis.elaboration());
        return analysis.nodesAt(offset).stream()
                .filter(node -> node.eContainer() != null)
                .map(analysis::span)
                .sorted(Comparator.comparingInt(Span::length))
                .flatMap(around -> all.stream().filter(subject -> around.encloses(subject.span())))
                .findFirst();
    }

    private void show(Optional<Derivable> subject, Optional<Proof> proof, boolean hasErrors) {
        shown = subject;
        setContentDescription(subject.map(Derivable::name)
                .orElse(
                        hasErrors
                                ? "The program has errors."
                                : "Put the caret in a function, a method, a val, a main or a test."));
        copyLatex.setEnabled(subject.isPresent());
        tree.setInput(proof);
    }

    /** A value or a side condition has no place of its own, so the nearest judgment above it stands in. */
    private void reveal(TreePath path) {
        Optional<Span> place = IntStream.range(0, path.getSegmentCount())
                .mapToObj(path::getSegment)
                .flatMap(row -> row instanceof Proof proof ? proof.span().stream() : Stream.empty())
                .reduce((outer, inner) -> inner);
        if (place.isPresent()
                && getSite().getPage().getActivePart() == this
                && getSite().getPage().getActiveEditor() instanceof EocEditor editor
                && editor.document().get().equals(place.get().file().text())) {
            editor.selectAndReveal(place.get().start(), place.get().length());
        }
    }

    private void copyAsLatex() {
        shown.ifPresent(subject -> ViewActions.copy(
                DeepStack.call(() -> Latex.derivation(subject.proof().apply(new PaperNotation())))));
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void dispose() {
        followed.ifPresent(provider -> provider.removePostSelectionChangedListener(onCaret));
        getSite().getPage().removePostSelectionListener(follower);
        super.dispose();
    }
}
