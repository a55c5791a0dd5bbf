package org.eoc.lang.ui.editor;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eoc.lang.ide.workspace.Analysis;

/** Analyses an editor's text in the background. A keystroke cancels the analysis in progress and starts the next. */
final class Reconciler extends Job {
    /** Long enough to spare the work between the keys of a word. */
    private static final long PAUSE_MILLIS = 40;

    private final EocEditor editor;
    private final List<Function<Analysis, Runnable>> readers = new CopyOnWriteArrayList<>();
    private final AtomicLong version = new AtomicLong();

    Reconciler(EocEditor editor) {
        super("Checking " + editor.getPartName());
        this.editor = editor;
        setSystem(true);
        setPriority(Job.SHORT);
    }

    /**
     * The reader runs in the background. What it returns runs on the UI thread, provided that the text is still the
     * same.
     */
    void onAnalysis(Function<Analysis, Runnable> reader) {
        readers.add(reader);
    }

    void restart() {
        version.incrementAndGet();
        cancel();
        schedule(PAUSE_MILLIS);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long started = version.get();
        try {
            List<Runnable> updates = editor.workspace()
                    .read(editor.path(), () -> version.get() != started, analysis -> readers.stream()
                            .takeWhile(reader -> version.get() == started)
                            .map(reader -> reader.apply(analysis))
                            .toList());
            editor.later(() -> {
                if (version.get() == started) {
                    updates.forEach(Runnable::run);
                }
            });
            return Status.OK_STATUS;
        } catch (CancellationException overtaken) {
            return Status.CANCEL_STATUS;
        }
    }
}
