package org.eoc.lang.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eoc.lang.ui.BackgroundJob;

/**
 * Follows a run's events: shows it in the Progress view, where Cancel terminates it, and feeds its outcomes to whoever
 * shows them.
 */
final class RunMonitor extends BackgroundJob {

    private final ProgramProcess process;
    private final Path events;
    private final RunFeed feed;

    RunMonitor(String name, ProgramProcess process, Path events) {
        super("Running " + name);
        this.process = process;
        this.events = events;
        this.feed = RunFeed.start(name, process.getLaunch());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try (EventFile log = new EventFile(events)) {
            log.follow(
                    () -> {
                        if (monitor.isCanceled()) {
                            process.terminate();
                        }
                        return process.isTerminated();
                    },
                    event -> {
                        feed.accept(event);
                        monitor.subTask(feed.state().status());
                    });
            return Status.OK_STATUS;
        } catch (IOException failure) {
            return Status.error("Lost track of the run", failure);
        } finally {
            feed.end();
        }
    }
}
