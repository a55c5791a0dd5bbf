package org.eoc.lang.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Stopped;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.Diagnostic;

/** Where an engine puts what it finds. It holds all that is known, so a run can be cut short at any moment. */
public final class Recorder {
    private static final int MOST_FAULTS = 10;

    private final RunOptions options;
    private final boolean weighs;
    private final boolean branches;
    private final RunListener listener;
    private final Map<String, Distribution.Entry> weighted = new HashMap<>();
    private final Set<Outcome.Fault> faults = new LinkedHashSet<>();
    private BigFraction rejected = BigFraction.ZERO;
    private BigFraction diverges = BigFraction.ZERO;
    private BigFraction finished = BigFraction.ZERO;
    private long listed;
    private boolean raised;
    private boolean unfinished;
    private boolean closed;
    private volatile RunResult.Stop stop;
    private volatile Diagnostic exceeded;

    Recorder(Monad<?> monad, RunOptions options, RunListener listener) {
        this.options = options;
        this.weighs = options.weighs(monad);
        this.branches = monad.has(Monad.Trait.BRANCHES);
        this.listener = listener;
    }

    /** The weight counts only where outcomes have probabilities. What is past the limit stays unfinished. */
    public synchronized void add(Outcome outcome, BigFraction weight) {
        if (closed) {
            return;
        }
        if (isFull() && !weighted.containsKey(outcome.text())) {
            unfinished = true;
            return;
        }
        note(outcome);
        if (weighs) {
            finished = finished.add(weight);
            weighted.merge(
                    outcome.text(),
                    new Distribution.Entry(outcome, weight),
                    (known, more) -> new Distribution.Entry(
                            known.outcome(), known.probability().add(weight)));
        } else {
            listed++;
            raised = !branches && outcome.status() == Outcome.Status.RAISED;
            listener.outcome(outcome);
        }
    }

    public synchronized void reject(BigFraction weight) {
        if (weighs || !branches) {
            rejected = rejected.add(weight);
            finished = finished.add(weight);
        }
    }

    /** The exact limit takes the place of the approximation. */
    public synchronized void conclude(Distribution limit) {
        if (!closed) {
            weighted.clear();
            for (Distribution.Entry entry : limit.entries()) {
                weighted.put(entry.outcome().text(), entry);
                note(entry.outcome());
            }
            rejected = limit.rejected();
            diverges = limit.diverges();
            finished = BigFraction.ONE;
        }
    }

    private void note(Outcome outcome) {
        outcome.fault().filter(fault -> faults.size() < MOST_FAULTS).ifPresent(faults::add);
    }

    /** Some branch was left before its end. */
    public synchronized void leaveUnfinished() {
        unfinished = true;
    }

    /** See {@link RunListener#round}. */
    public synchronized void endRound(long branchesKeptApart) {
        listener.round(branchesKeptApart);
    }

    private boolean isFull() {
        return listed + weighted.size() >= limit();
    }

    public long limit() {
        return options.limit().orElse(Long.MAX_VALUE);
    }

    /** Whether {@code --limit} or {@code --precision} is met. */
    public synchronized boolean hasEnough() {
        return isFull()
                || options.precision().isPresent()
                        && options.isPreciseEnough(BigFraction.ONE.subtract(finished), rejected);
    }

    /** Engines call this often: it throws {@link Stopped} once the run is to end. */
    public void checkStop() {
        if (stop != null) {
            throw new Stopped();
        }
    }

    void requestStop(RunResult.Stop reason) {
        if (stop == null) {
            stop = reason;
        }
    }

    void exceed(Diagnostic limit) {
        exceeded = limit;
        requestStop(RunResult.Stop.LIMIT_EXCEEDED);
    }

    boolean isStopping() {
        return stop != null;
    }

    synchronized void reportProgress(Duration elapsed) {
        listener.progress(new RunListener.Progress(
                elapsed, listed + weighted.size(), Optional.of(finished).filter(any -> weighs), this::distribution));
    }

    private Optional<Distribution> distribution() {
        if (!weighs) {
            return Optional.empty();
        }
        List<Distribution.Entry> entries = weighted.values().stream()
                .sorted(Comparator.comparing(Distribution.Entry::outcome, Outcome.IN_PRINTED_ORDER))
                .toList();
        return Optional.of(new Distribution(entries, rejected, diverges, BigFraction.ONE.subtract(finished)));
    }

    /** Ends the record. {@code completed} says whether the engine came to its own end. */
    synchronized RunResult close(boolean completed) {
        closed = true;
        boolean left = weighs ? finished.compareTo(BigFraction.ONE) < 0 : unfinished || !completed;
        return new RunResult(
                completed ? RunResult.Stop.DONE : stop,
                distribution(),
                left,
                !weighs && rejected.signum() > 0,
                raised,
                List.copyOf(faults),
                Optional.ofNullable(exceeded));
    }
}
