package org.eoc.lang.ui.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.RuntimeProcess;

/** A run's process. Terminate lets it print what it knows, and kills it if it takes too long over that. */
final class ProgramProcess extends RuntimeProcess {
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Path events;

    ProgramProcess(ILaunch launch, Process process, String name, Map<String, String> attributes, Path events) {
        super(launch, process, name, attributes);
        this.events = events;
    }

    /** The run ends when it finds this file. A signal would not do: on Windows it kills at once. */
    static Path stopOf(Path events) {
        return events.resolveSibling(events.getFileName() + ".stop");
    }

    /** The kill goes by the handle: {@code Process.destroy} would close the streams, and lose the last output. */
    @Override
    public void terminate() {
        Process process = getSystemProcess();
        if (process == null) {
            return;
        }
        try {
            Files.write(stopOf(events), new byte[0]);
        } catch (IOException failure) {
            process.toHandle().destroy();
        }
        CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> process.toHandle().destroyForcibly());
    }
}
