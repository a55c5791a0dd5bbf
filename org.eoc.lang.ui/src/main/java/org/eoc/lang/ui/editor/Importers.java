package org.eoc.lang.ui.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.EocPlugin;

/**
 * After a change, brings the open editors up to date whose files import what has changed. They take turns in the
 * background: the visible ones first, then those that had the focus last. Call it on the UI thread.
 */
final class Importers {
    /** Long enough to spare the work between the keys of a word. */
    private static final int PAUSE_MILLIS = 200;

    private static final List<Reconciler> OPEN = new ArrayList<>();
    private static final Runnable START = Importers::start;
    private static Optional<Job> round = Optional.empty();

    private Importers() {}

    static void putFirst(Reconciler editor) {
        remove(editor);
        OPEN.add(0, editor);
    }

    static void remove(Reconciler editor) {
        OPEN.remove(editor);
    }

    /** Gives up the round in progress. The files that it has finished are not checked again. */
    static void recheck() {
        round.ifPresent(Job::cancel);
        round = Optional.empty();
        PlatformUI.getWorkbench().getDisplay().timerExec(PAUSE_MILLIS, START);
    }

    private static void start() {
        Deque<Reconciler> waiting = OPEN.stream()
                .sorted(Comparator.comparing(editor -> !editor.isVisible()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        round = Optional.of(BackgroundJob.of("Rechecking open EOC files", cancel -> {
            while (!waiting.isEmpty() && !cancel.isCanceled()) {
                try {
                    waiting.remove().refresh(cancel);
                } catch (CancellationException overtaken) {
                    // That editor has begun its own analysis anew, or the whole round is cancelled.
                } catch (RuntimeException | VirtualMachineError failure) {
                    EocPlugin.log("Cannot check an open file", failure);
                }
            }
        }));
        round.get().schedule();
    }
}
