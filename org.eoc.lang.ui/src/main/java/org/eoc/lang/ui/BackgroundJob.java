package org.eoc.lang.ui;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.xtext.util.CancelIndicator;

/** A job of the plug-in's. All are ended before the plug-in stops, so none outlives the workbench. */
public abstract class BackgroundJob extends Job {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    protected BackgroundJob(String name) {
        super(name);
    }

    /** A job that the user does not see. The work may give up with a {@link CancellationException}. */
    public static Job of(String name, Consumer<CancelIndicator> work) {
        Job job = new BackgroundJob(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.accept(monitor::isCanceled);
                    return Status.OK_STATUS;
                } catch (CancellationException cancelled) {
                    return Status.CANCEL_STATUS;
                }
            }
        };
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        return job;
    }

    /** Cancels the jobs, and waits for them to end. */
    public static void endAll() throws InterruptedException {
        getJobManager().cancel(BackgroundJob.class);
        for (Job job : getJobManager().find(BackgroundJob.class)) {
            job.join(PATIENCE.toMillis(), null);
        }
    }

    @Override
    public final boolean belongsTo(Object family) {
        return family == BackgroundJob.class;
    }
}
