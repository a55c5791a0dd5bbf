package org.eoc.lang.ui.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ui.BackgroundJob;

/** Analyses an editor's text in the background. A keystroke cancels the analysis in progress and starts the next. */
final class Reconciler {
    /** Long enough to spare the work between the keys of a word. */
    private static final long PAUSE_MILLIS = 40;

    private final EocEditor editor;
    private final List<Function<Analysis, Runnable>> readers = new CopyOnWriteArrayList<>();
    private final AtomicLong version = new AtomicLong();
    private final Job job = BackgroundJob.of("Checking an EOC file", this::analyse);

    Reconciler(EocEditor editor) {
        this.editor = editor;
    }

    /**
     * The reader runs in the background. What it returns runs on the UI thread, provided that the text is still the
     * same.
     */
    void onAnalysis(Function<Analysis, Runnable> reader) {
        readers.add(reader);
    }

    void restart() {
        cancel();
        job.schedule(PAUSE_MILLIS);
    }

    void cancel() {
        version.incrementAndGet();
        job.cancel();
    }

    private void analyse(CancelIndicator cancel) {
        long started = version.get();
        CancelIndicator overtaken = () -> version.get() != started || cancel.isCanceled();
        List<Runnable> updates = editor.workspace().read(editor.path(), overtaken, analysis -> readers.stream()
                .takeWhile(reader -> !overtaken.isCanceled())
                .map(reader -> reader.apply(analysis))
                .toList());
        editor.later(() -> {
            if (version.get() == started) {
                updates.forEach(Runnable::run);
            }
        });
    }
}
