package org.eoc.lang.ui.editor;

import com.google.common.hash.HashCode;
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

    private final EocEditor editor;
    private final List<Function<Analysis, Runnable>> readers = new CopyOnWriteArrayList<>();
    private final AtomicLong version = new AtomicLong();
    private final Job job = BackgroundJob.of("Checking an EOC file", this::analyse);
    /** The fingerprint of the latest analysis; null before the first. */
    private HashCode shown;

    Reconciler(EocEditor editor) {
        this.editor = editor;
    }

    /**
     * The readers run in the background, in turn. What each returns runs on the UI thread at once, provided that the
     * text is still the same.
     */
    void onAnalysis(Function<Analysis, Runnable> reader) {
        readers.add(reader);
    }

    /** With no delay: the job manager can stretch even the shortest to 50 ms. */
    void restart() {
        cancel();
        job.schedule();
    }

    void cancel() {
        version.incrementAndGet();
        job.cancel();
    }

    boolean isVisible() {
        return editor.getSite().getPage().isPartVisible(editor);
    }

    /** Analyses on the caller's thread, if something that the file imports has changed. */
    synchronized void refresh(CancelIndicator cancel) {
        if (shown != null && !editor.workspace().snapshot().isUnchanged(editor.path(), shown)) {
            analyse(cancel);
        }
    }

    /** One at a time, so that no result is shown after a newer one. */
    private synchronized void analyse(CancelIndicator cancel) {
        long started = version.get();
        CancelIndicator overtaken = () -> version.get() != started || cancel.isCanceled();
        Analysis analysis = editor.workspace().read(editor.path(), overtaken, Function.identity());
        for (Function<Analysis, Runnable> reader : readers) {
            if (version.get() == started) {
                Runnable update = analysis.read(reader);
                editor.later(() -> {
                    if (version.get() == started) {
                        update.run();
                    }
                });
            }
        }
        shown = analysis.fingerprint();
    }
}
