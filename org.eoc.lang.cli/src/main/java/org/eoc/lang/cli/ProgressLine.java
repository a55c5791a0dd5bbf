package org.eoc.lang.cli;

import java.time.Duration;
import org.eoc.lang.run.RunListener;

/** The one line on a terminal that says how far a long run has come. */
final class ProgressLine {
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final String ERASE = "\r\u001B[K";

    private final Streams streams;
    private boolean shown;

    ProgressLine(Streams streams) {
        this.streams = streams;
    }

    void show(RunListener.Progress progress) {
        if (streams.interactive() && progress.elapsed().compareTo(QUIET) >= 0) {
            shown = true;
            streams.err().print(ERASE + "eoc: " + progress.describe() + "; Ctrl-C prints what is known");
            streams.err().flush();
        }
    }

    void clear() {
        if (shown) {
            shown = false;
            streams.err().print(ERASE);
            streams.err().flush();
        }
    }
}
