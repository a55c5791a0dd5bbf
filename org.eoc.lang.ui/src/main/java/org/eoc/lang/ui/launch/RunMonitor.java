package org.eoc.lang.ui.launch;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IProcess;
import org.eoc.lang.ui.BackgroundJob;

/**
 * Follows a run's events: shows it in the Progress view, where Cancel terminates it, and feeds its outcomes to whoever
 * shows them.
 */
final class RunMonitor extends BackgroundJob {
    private static final long POLL_MILLIS = 100;

    private final IProcess process;
    private final Path events;
    private final RunFeed feed;

    RunMonitor(String name, IProcess process, Path events) {
        super("Running " + name);
        this.process = process;
        this.events = events;
        this.feed = RunFeed.start(name, process.getLaunch());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try (InputStream input = Files.newInputStream(events)) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            boolean ended = false;
            while (!ended) {
                ended = process.isTerminated();
                for (byte next : input.readAllBytes()) {
                    line.write(next);
                    if (next == '\n') {
                        feed.accept(JsonParser.parseString(line.toString(StandardCharsets.UTF_8))
                                .getAsJsonObject());
                        monitor.subTask(feed.state().status());
                        line.reset();
                    }
                }
                if (monitor.isCanceled()) {
                    process.terminate();
                }
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(POLL_MILLIS));
            }
            return Status.OK_STATUS;
        } catch (IOException | DebugException failure) {
            return Status.error("Lost track of the run", failure);
        } finally {
            feed.end();
            events.toFile().delete();
            ProgramProcess.stopOf(events).toFile().delete();
        }
    }
}
