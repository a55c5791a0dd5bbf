package org.eoc.lang.ui.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eoc.lang.render.Drawings;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.ViewActions;
import org.eoc.lang.ui.launch.MonadMenu;
import org.eoc.lang.ui.launch.RunFeed;

/** The outcomes of each launch, while it runs. */
public final class OutcomesView extends ViewPart {
    public static final String ID = EocPlugin.ID + ".outcomes";

    private final AtomicBoolean stale = new AtomicBoolean();
    private final Consumer<RunFeed> listener = feed -> {
        if (!stale.getAndSet(true)) {
            EocPlugin.later(this.sash, this::refresh);
        }
    };
    private final IAction copy =
            ViewActions.of("Copy as Text", "copy", () -> chosen().ifPresent(state -> ViewActions.copy(state.text())));
    private final IAction csv = ViewActions.of("Export as CSV...", "table", () -> chosen().ifPresent(state -> export(
            "csv", state.chart().map(Drawings::chartAsCsv).orElseGet(() -> Drawings.listAsCsv(state.listed())))));
    private final IAction svg =
            ViewActions.of("Export as SVG...", "outcomes", () -> chosen().flatMap(RunFeed.State::chart)
                    .ifPresent(chart -> export("svg", Drawings.chartAsSvg(chart))));
    private final IAction rerun = ViewActions.of("Run Again in a Monad...", "main", this::offerMonads);
    private final IAction compare = ViewActions.toggle("Compare Two Runs", "compare", this::compare);
    private final List<OutcomePane> panes = new ArrayList<>();
    private SashForm sash;

    @Override
    public void createPartControl(Composite parent) {
        sash = new SashForm(parent, SWT.HORIZONTAL);
        panes.add(new OutcomePane(sash, this::refresh));
        List.of(copy, csv, svg, rerun, compare)
                .forEach(getViewSite().getActionBars().getToolBarManager()::add);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        RunFeed.listeners().add(listener);
        refresh();
    }

    private Optional<RunFeed.State> chosen() {
        return panes.get(0).chosen().map(RunFeed::state);
    }

    private void offerMonads() {
        MenuManager menu = new MenuManager();
        panes.get(0)
                .chosen()
                .flatMap(RunFeed::settings)
                .map(settings -> MonadMenu.actions(settings.inEachMonad()))
                .orElse(List.of())
                .forEach(menu::add);
        if (menu.isEmpty()) {
            MessageDialog.openInformation(
                    getSite().getShell(), "Outcomes", "That program cannot be run now: it has errors, or is gone.");
        } else {
            Optional.ofNullable(sash.getMenu()).ifPresent(Menu::dispose);
            sash.setMenu(menu.createContextMenu(sash));
            sash.getMenu().setVisible(true);
        }
    }

    private void compare(boolean both) {
        if (both) {
            panes.add(new OutcomePane(sash, this::refresh));
        } else {
            panes.remove(1).control().dispose();
        }
        sash.layout();
        refresh();
    }

    private void refresh() {
        stale.set(false);
        panes.forEach(pane -> pane.refresh(panes.indexOf(pane)));
        Optional<RunFeed.State> state = chosen();
        List.of(copy, csv, rerun).forEach(action -> action.setEnabled(state.isPresent()));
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
        panes.get(0).control().setFocus();
    }

    @Override
    public void dispose() {
        RunFeed.listeners().remove(listener);
        super.dispose();
    }
}
