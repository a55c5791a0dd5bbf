package org.eoc.lang.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eoc.lang.cli.output.ExitStatus;

/** Ends a run when the workbench that launched it says so, or is gone. */
final class WorkbenchWatch {
    private static final long POLL_MILLIS = 100;

    private WorkbenchWatch() {}

    /**
     * Windows has no signal that lets a process finish, so Terminate leaves a file beside that of the events. An exit
     * runs the shutdown hooks, as Ctrl-C does.
     */
    static void start(Path events) {
        Path stop = events.resolveSibling(events.getFileName() + ".stop");
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            if (Files.exists(stop)) {
                                System.exit(ExitStatus.EXHAUSTED);
                            }
                        },
                        0,
                        POLL_MILLIS,
                        TimeUnit.MILLISECONDS);
        ProcessHandle.current().parent().ifPresent(parent -> parent.onExit()
                .thenRun(() -> Runtime.getRuntime().halt(ExitStatus.EXHAUSTED)));
    }
}
