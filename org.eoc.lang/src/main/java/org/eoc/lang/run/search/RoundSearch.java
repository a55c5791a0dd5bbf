package org.eoc.lang.run.search;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.monad.Frontier;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Step;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;

/** Runs a program in rounds, in any monad, and keeps only the last. */
public final class RoundSearch<T extends Task> extends Rounds {
    /** By the left unit law, a run may take many steps that raise nothing within one bind. */
    private static final int QUIET_STEPS = 10_000;

    private final Monad<?> monad;
    private final Tasks<T> tasks;
    private final Recorder recorder;
    private final Frontier<T, ?> frontier;
    private final int stepsPerRound;
    /** By identity. Showing a value runs code, so it is done once for a task that stays in the element. */
    private final Map<T, Optional<Outcome>> shown = new MapMaker().weakKeys().makeMap();

    private final Observations observations;
    private long running;
    private BigFraction rejected = BigFraction.ZERO;

    /** What the search needs of an engine. */
    public interface Tasks<T extends Task> {
        Class<T> type();

        boolean isRunning(T task);

        /** Of a task that is running. */
        Step<T> step(T task);

        /** Empty while it is running. */
        Optional<Outcome> outcome(T task);

        /** Adds up the lines that it finds equal, each sum in the place of its first. */
        List<Line<T>> merged(List<Line<T>> lines);
    }

    public RoundSearch(T start, Tasks<T> tasks, RunRequest request, Recorder recorder) {
        this.monad = request.monad();
        this.tasks = tasks;
        this.recorder = recorder;
        this.observations = new Observations(recorder);
        this.frontier = new Frontier<>(monad, tasks.type(), start, recorder::checkStop);
        // Branches that are to be added up must keep in step, or they would not meet.
        this.stepsPerRound =
                monad.has(Monad.Trait.WEIGHS) || request.options().steps().isPresent() ? 1 : QUIET_STEPS;
    }

    public void run(long mostRounds) {
        try {
            observe();
            reduce(mostRounds);
        } finally {
            observations.record(isRunning());
        }
    }

    /** For a monad with probabilities, whose outcomes are recorded as they come. Says whether there are more rounds. */
    public boolean takeRound() {
        advance(0, 1);
        return isRunning() && !hasEnough();
    }

    @Override
    protected boolean isRunning() {
        return running > 0;
    }

    @Override
    protected boolean hasEnough() {
        return observations.areEnough() || recorder.hasEnough();
    }

    @Override
    protected long advance(long taken, long left) {
        boolean observesRarely = monad.has(Monad.Trait.REPLAYS) && recorder.limit() == Long.MAX_VALUE;
        long rounds = Math.min(left, 1 + (observesRarely ? taken / 4 : 0));
        for (long round = 0; round < rounds; round++) {
            frontier.stepAll(this::step);
        }
        observe();
        recorder.endRound(running);
        return rounds;
    }

    /** With (res): a task that has ended stays as it is. */
    private Step<T> step(T start) {
        Step<T> step = new Step.Next<>(start);
        for (int taken = 0;
                taken < stepsPerRound && step instanceof Step.Next<T> next && tasks.isRunning(next.task());
                taken++) {
            recorder.checkStop();
            step = tasks.step(next.task());
        }
        return step;
    }

    private void observe() {
        List<Line<T>> waiting = new ArrayList<>();
        recordRejected();
        frontier.observe(Integer.MAX_VALUE, line -> {
            if (line.task().filter(tasks::isRunning).isPresent()) {
                waiting.add(line);
            } else if (monad.has(Monad.Trait.WEIGHS)) {
                recorder.add(Outcome.of(line, tasks::outcome).orElseThrow(), line.weight());
            } else {
                observations.add(Outcome.of(line, task -> shown.computeIfAbsent(task, tasks::outcome))
                        .orElseThrow());
            }
        });
        running = waiting.size();
        if (monad.has(Monad.Trait.WEIGHS)) {
            List<Line<T>> merged = tasks.merged(waiting);
            frontier.keep(merged);
            running = merged.size();
        }
        observations.complete();
    }

    private void recordRejected() {
        if (!rejected.equals(frontier.rejected())) {
            recorder.reject(frontier.rejected().subtract(rejected));
            rejected = frontier.rejected();
        }
    }
}
