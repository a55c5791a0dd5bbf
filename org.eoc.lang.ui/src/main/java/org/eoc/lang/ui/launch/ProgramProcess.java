package org.eoc.lang.ui.launch;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.RuntimeProcess;

/** A run's process. Terminate lets it print what it knows, and kills it if it takes too long over that. */
final class ProgramProcess extends RuntimeProcess {
    private static final Duration GRACE = Duration.ofSeconds(3);

    ProgramProcess(ILaunch launch, Process process, String name, Map<String, String> attributes) {
        super(launch, process, name, attributes);
    }

    /** The signal goes by the handle: {@code Process.destroy} would close the streams, and lose that last output. */
    @Override
    public void terminate() {
        Process process = getSystemProcess();
        if (process != null) {
            process.toHandle().destroy();
            CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> process.toHandle().destroyForcibly());
        }
    }
}
