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
    /** Long enough for the edits of one command to be checked together, and too short to be noticed. */
    private static final long PAUSE_MILLIS = 2;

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
        List<Runnable> updates = analysis.read(whole -> readers.stream()
                .takeWhile(reader -> version.get() == started)
                .map(reader -> reader.apply(whole))
                .toList());
        shown = analysis.fingerprint();
        editor.later(() -> {
            if (version.get() == started) {
                updates.forEach(Runnable::run);
            }
        });
    }
}
