package org.eoc.lang.ui.views;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.render.Drawings;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.launch.RunFeed;

/** The outcomes of each launch, while it runs. */
public final class OutcomesView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".outcomes";

    private final AtomicBoolean stale = new AtomicBoolean();
    private final Consumer<RunFeed> listener = feed -> {
        if (!stale.getAndSet(true)) {
            EocPlugin.later(this.launches, this::refresh);
        }
    };
    private final IAction copy =
            ViewActions.of("Copy as Text", "copy", () -> chosen().ifPresent(state -> ViewActions.copy(state.text())));
    private final IAction csv = ViewActions.of("Export as CSV...", "table", () -> chosen().ifPresent(state -> export(
            "csv", state.chart().map(Drawings::chartAsCsv).orElseGet(() -> Drawings.listAsCsv(state.listed())))));
    private final IAction svg =
            ViewActions.of("Export as SVG...", "outcomes", () -> chosen().flatMap(RunFeed.State::chart)
                    .ifPresent(chart -> export("svg", Drawings.chartAsSvg(chart))));
    private List<RunFeed> feeds = List.of();
    private Combo launches;
    private Label status;
    private Label mean;
    private OutcomeTable table;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(parent);
        launches = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(launches);
        launches.addListener(SWT.Selection, event -> refresh());
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);
        table = new OutcomeTable(parent);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table.control());
        mean = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(mean);
        List.of(copy, csv, svg).forEach(getViewSite().getActionBars().getToolBarManager()::add);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        RunFeed.listeners().add(listener);
        refresh();
    }

    private Optional<RunFeed.State> chosen() {
        return launches.getSelectionIndex() < 0
                ? Optional.empty()
                : Optional.of(feeds.get(launches.getSelectionIndex()).state());
    }

    private void refresh() {
        stale.set(false);
        List<RunFeed> newestFirst = Lists.reverse(RunFeed.all());
        if (!newestFirst.equals(feeds)) {
            feeds = newestFirst;
            launches.setItems(feeds.stream().map(RunFeed::name).toArray(String[]::new));
            launches.select(0);
        }
        Optional<RunFeed.State> state = chosen();
        status.setText(state.map(RunFeed.State::status).orElse("Run an EOC program to see its outcomes."));
        mean.setText(state.flatMap(RunFeed.State::mean).orElse(""));
        state.ifPresent(table::show);
        List.of(copy, csv).forEach(action -> action.setEnabled(state.isPresent()));
        svg.setEnabled(state.flatMap(RunFeed.State::chart).isPresent());
    }

    private void export(String extension, String content) {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFileName("outcomes." + extension);
        dialog.setOverwrite(true);
        String file = dialog.open();
        try {
            if (file != null) {
                Files.writeString(Path.of(file), content);
            }
        } catch (IOException failure) {
            EocPlugin.show("Cannot write " + file, failure);
        }
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    @Override
    public void dispose() {
        RunFeed.listeners().remove(listener);
        super.dispose();
    }
}
