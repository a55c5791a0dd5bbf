package org.eoc.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Drives the workbench from its UI thread. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("eoc.patience", 40));

    private Ui() {}

    /** Lets the workbench work until the condition holds. */
    static void until(Callable<Boolean> condition) throws Exception {
        untilEquals(true, condition);
    }

    static <T> void untilEquals(T expected, Callable<T> actual) throws Exception {
        Stopwatch clock = Stopwatch.createStarted();
        while (!expected.equals(actual.call()) && clock.elapsed().compareTo(PATIENCE) < 0) {
            if (!Display.getCurrent().readAndDispatch()) {
                Thread.sleep(5);
            }
        }
        assertEquals(expected, actual.call());
    }

    static void command(String id) throws Exception {
        Editors.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(id.contains(".") ? id : EocPlugin.ID + "." + id, null);
    }

    static <T> List<T> widgets(Control root, Class<T> kind) {
        Stream<T> inner = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> widgets(child, kind).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(kind::isInstance).map(kind::cast), inner)
                .toList();
    }

    /** The widgets of a view that is showing. */
    static Composite contentOf(IViewPart view) {
        return (Composite) view.getSite()
                .getService(org.eclipse.e4.ui.model.application.ui.basic.MPart.class)
                .getWidget();
    }

    static void press(Control root, String label) {
        widgets(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label) && button.isEnabled())
                .findFirst()
                .orElseThrow(() -> new AssertionError("no enabled button " + label))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** The field after the label. */
    static <T> T field(Control root, String label, Class<T> kind) {
        return widgets(root, Control.class).stream()
                .dropWhile(control -> !(control instanceof Label found
                        && found.getText().replace("&", "").equals(label)))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field " + label));
    }

    /** The newest visible shell, other than the window, that has a widget of the kind. */
    static Optional<Shell> popup(Class<? extends Control> kind) {
        Shell window = Editors.page().getWorkbenchWindow().getShell();
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell != window
                        && shell.isVisible()
                        && !widgets(shell, kind).isEmpty())
                .reduce((older, newer) -> newer);
    }

    /** Picks the proposal that starts with the label. */
    static void choose(String label) throws Exception {
        Callable<Optional<TableItem>> row = () -> popup(Table.class).stream()
                .flatMap(shell ->
                        Arrays.stream(widgets(shell, Table.class).get(0).getItems()))
                .filter(item -> item.getText().startsWith(label))
                .findFirst();
        until(() -> row.call().isPresent());
        Table table = row.call().orElseThrow().getParent();
        table.setSelection(row.call().orElseThrow());
        table.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Opens a dialog, which blocks, and has the user's part played in it. */
    static void inDialog(Executable open, Class<? extends Control> withWidget, ThrowingConsumer<Shell> user)
            throws Throwable {
        AtomicReference<Throwable> failure = new AtomicReference<>(new AssertionError("no dialog opened"));
        Display display = Display.getCurrent();
        Runnable watch = new Runnable() {
            @Override
            public void run() {
                popup(withWidget)
                        .ifPresentOrElse(
                                dialog -> {
                                    try {
                                        failure.set(null);
                                        user.accept(dialog);
                                    } catch (Throwable thrown) {
                                        failure.set(thrown);
                                        dialog.close();
                                    }
                                },
                                () -> display.timerExec(50, this));
            }
        };
        display.timerExec(50, watch);
        open.execute();
        display.timerExec(-1, watch);
        if (failure.get() != null) {
            throw failure.get();
        }
    }

    /** Presses a button of the view's tool bar. */
    static void tool(IViewPart view, String label, boolean checked) {
        IAction action = Arrays.stream(
                        view.getViewSite().getActionBars().getToolBarManager().getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(found -> found.getText().equals(label) && found.isEnabled())
                .findFirst()
                .orElseThrow(() -> new AssertionError("no enabled tool " + label));
        if (checked) {
            action.setChecked(true);
        }
        action.run();
    }
}
