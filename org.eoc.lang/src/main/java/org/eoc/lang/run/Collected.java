package org.eoc.lang.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Terminal;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.UsageException;

/** Keeps what a run prints, and gives it no input. */
public final class Collected implements RunListener, Terminal {
    private final boolean hidesUnit;
    private final List<String> listed = new ArrayList<>();
    private final StringBuffer printed = new StringBuffer();

    public Collected(MonadStack monad) {
        this.hidesUnit = monad.has(Layer.IO);
    }

    @Override
    public void outcome(Outcome outcome) {
        if (!(hidesUnit && outcome.isUnit())) {
            listed.add(outcome.text());
        }
    }

    /** The lines of a run without probabilities. */
    public List<String> listed(RunResult result) {
        return Stream.concat(listed.stream(), result.lastLine().stream()).toList();
    }

    /** The outcomes, as the command line prints them. */
    public List<String> lines(RunResult result, RunOptions options) throws UsageException {
        return result.chart(options.normalize())
                .map(chart -> chart.lines(options.decimal()))
                .orElseGet(() -> listed(result));
    }

    public String printed() {
        return printed.toString();
    }

    @Override
    public void print(String text) {
        printed.append(text);
    }

    @Override
    public Optional<String> readLine() {
        return Optional.empty();
    }
}
