package org.eoc.lang.cli.output;

import java.time.Duration;
import org.eoc.lang.run.RunListener;

/** The one line on a terminal that says how far a long run has come. */
final class ProgressLine {
    private static final Duration QUIET = Duration.ofSeconds(1);
    /** The room that a terminal takes to echo {@code ^C}. */
    private static final int ECHO = 2;

    private final Streams streams;
    private int width;

    ProgressLine(Streams streams) {
        this.streams = streams;
    }

    void show(RunListener.Progress progress) {
        if (progress.elapsed().compareTo(QUIET) >= 0 && streams.terminal().getAsBoolean()) {
            draw("eoc: " + progress.describe() + "; Ctrl-C prints what is known");
        }
    }

    void clear() {
        if (width > 0) {
            draw("");
        }
    }

    /** Spaces erase the last line, since the console of Windows takes no escape codes unless it is asked to. */
    private void draw(String line) {
        streams.err().print("\r" + " ".repeat(width == 0 ? 0 : width + ECHO) + "\r" + line);
        streams.err().flush();
        width = line.length();
    }
}
