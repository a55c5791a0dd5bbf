package org.eoc.lang.cli.output;

import java.io.PrintWriter;
import java.util.Optional;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;

/** One outcome a line on standard output, and all else on standard error. */
public final class TextReport extends Report {
    private final boolean hidesUnit;

    private boolean atLineStart = true;
    private boolean finished;

    public TextReport(Streams streams, MonadStack monad, Places places) {
        super(streams, places);
        this.hidesUnit = monad.has(Layer.IO);
    }

    @Override
    public synchronized void print(String text) {
        if (!finished && !text.isEmpty()) {
            out().print(text);
            atLineStart = text.endsWith("\n");
        }
    }

    @Override
    public synchronized void outcome(Outcome outcome) {
        if (!(hidesUnit && outcome.isUnit())) {
            line(outcome.text());
        }
    }

    private void line(String text) {
        print((atLineStart ? "" : "\n") + text + "\n");
    }

    @Override
    boolean isAtLineStart() {
        return atLineStart;
    }

    @Override
    synchronized void finish(RunResult result, Optional<Distribution> distribution, Optional<Integer> decimal) {
        distribution.ifPresentOrElse(
                found -> Chart.of(found).lines(decimal).forEach(this::line),
                () -> result.lastLine().ifPresent(this::line));
        finished = true;
        PrintWriter err = err();
        result.faults().forEach(fault -> err.println(places().of(fault.site()) + ": wrong: " + fault.message()));
    }
}
