package org.eoc.lang.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.run.RunListener;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.RunResult;

/** Prints a run while it goes on, and is the terminal of its {@code io} monad. */
public abstract class Report implements RunListener, Terminal {
    private final Streams streams;
    private final Places places;
    private final ProgressLine progress;
    private Runnable readerGone = () -> {};
    private volatile boolean isReaderGone;
    private volatile boolean awaitsInput;

    Report(Streams streams, Places places) {
        this.places = places;
        this.streams = streams;
        this.progress = new ProgressLine(streams);
    }

    /** The distribution is the result's, normalized if that was asked for. */
    abstract void finish(RunResult result, Optional<Distribution> distribution, Optional<Integer> decimal);

    /** Whether standard output is at the start of a line, where a progress line would overwrite nothing. */
    abstract boolean isAtLineStart();

    public Places places() {
        return places;
    }

    /** Standard output, with the progress line out of its way. */
    PrintWriter out() {
        progress.clear();
        return streams.out();
    }

    PrintWriter err() {
        out().flush();
        return streams.err();
    }

    /** For {@code eoc run … | head}: the run ends when nobody reads it any more. */
    void onReaderGone(Runnable action) {
        readerGone = action;
    }

    boolean isReaderGone() {
        return isReaderGone;
    }

    /** Output is buffered for speed, and flushed here, several times a second. */
    @Override
    public synchronized void progress(Progress soFar) {
        if (streams.out().checkError()) {
            isReaderGone = true;
            readerGone.run();
        }
        if (isAtLineStart() && !awaitsInput) {
            progress.show(soFar);
        }
    }

    @Override
    public Optional<String> readLine() {
        synchronized (this) {
            awaitsInput = true;
            out().flush();
        }
        try {
            return Optional.ofNullable(streams.in().readLine());
        } catch (IOException closed) {
            return Optional.empty();
        } finally {
            awaitsInput = false;
        }
    }
}
