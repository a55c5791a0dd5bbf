package org.eoc.lang.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ViewActions;

/** The latest run of tests: a bar, a row for each test, and the account of the one that is selected. */
public final class TestsView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".tests";
    private static final Color PASSED = new Color(95, 191, 95);
    private static final Color FAILED = new Color(190, 70, 70);
    private final IAction again =
            ViewActions.of("Rerun", "main", () -> this.latest.ifPresent(last -> run(last.paths(), last.chosen())));
    private final IAction failed = ViewActions.of(
            "Rerun Failed Tests",
            "failed",
            () -> this.latest.ifPresent(last ->
                    run(last.paths(), Mapping.of(last.failures(), result -> List.of(result.file(), result.name())))));
    private final IAction stop = ViewActions.of("Stop", "stop", () -> this.latest.ifPresent(Job::cancel));
    private Optional<TestRun> latest = Optional.empty();
    private Label counts;
    private Canvas bar;
    private TableViewer table;
    private Text account;

    /** Saves the files, and runs their tests. Each chosen test is its file and its name; if none is, all are run. */
    public static void run(List<Path> paths, List<List<String>> chosen) {
        if (!paths.isEmpty() && Editors.page().saveAllEditors(false)) {
            Editors.showView(ID, TestsView.class).ifPresent(view -> view.start(paths, chosen));
        }
    }

    private void start(List<Path> paths, List<List<String>> chosen) {
        latest.ifPresent(Job::cancel);
        latest = Optional.of(new TestRun(paths, chosen, () -> EocPlugin.later(bar, this::refresh)));
        latest.get().schedule();
        refresh();
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(parent);
        counts = new Label(parent, SWT.NONE);
        bar = new Canvas(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 16).applyTo(bar);
        bar.addPaintListener(event -> latest.filter(run -> run.total() > 0).ifPresent(run -> {
            event.gc.setBackground(run.failures().isEmpty() ? PASSED : FAILED);
            event.gc.fillRectangle(0, 0, bar.getSize().x * run.results().size() / run.total(), bar.getSize().y);
        }));
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sash);
        table = new TableViewer(sash, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> describe((TestRun.Result) row),
                row -> EocPlugin.image(((TestRun.Result) row).failure().isEmpty() ? "passed" : "failed")));
        table.addSelectionChangedListener(event -> showAccount());
        table.addOpenListener(
                event -> selected().ifPresent(result -> Editors.open(result.place(), result.start(), result.length())));
        account = new Text(sash, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        account.setFont(JFaceResources.getTextFont());
        List.of(again, failed, stop).forEach(getViewSite().getActionBars().getToolBarManager()::add);
        refresh();
    }

    private static String describe(TestRun.Result result) {
        return result.name() + "  (" + Path.of(result.file()).getFileName() + ", " + result.milliseconds() + " ms)";
    }

    private Optional<TestRun.Result> selected() {
        return Optional.ofNullable(
                (TestRun.Result) table.getStructuredSelection().getFirstElement());
    }

    private void showAccount() {
        account.setText(Stream.concat(
                        latest.flatMap(TestRun::ending).filter(ending -> !ending.isEmpty()).stream(),
                        selected().stream().flatMap(result -> result.failure().stream()))
                .collect(Collectors.joining("\n")));
    }

    private void refresh() {
        List<TestRun.Result> failures = latest.map(TestRun::failures).orElse(List.of());
        counts.setText(latest.map(
                        run -> "Runs: " + run.results().size() + "/" + run.total() + "   Failures: " + failures.size())
                .orElse("Choose Run Tests on a file."));
        table.setInput(latest.map(run -> List.copyOf(run.results())).orElse(List.of()));
        if (selected().isEmpty() && !failures.isEmpty()) {
            table.setSelection(new StructuredSelection(failures.get(0)), true);
        }
        showAccount();
        again.setEnabled(latest.isPresent());
        failed.setEnabled(!failures.isEmpty());
        stop.setEnabled(latest.filter(run -> run.ending().isEmpty()).isPresent());
        bar.getParent().layout();
        bar.redraw();
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public void dispose() {
        latest.ifPresent(Job::cancel);
        super.dispose();
    }
}
