package org.eoc.lang.run.search;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunOptions;

/** Runs a monad that follows one path: once, or once for each of the {@code --samples}. */
public final class SinglePaths {
    private static final long BETWEEN_CHECKS = 10_000;

    private SinglePaths() {}

    public static void run(Supplier<SuspendedBranch> start, RunOptions options, Recorder recorder) {
        long paths = options.samples().orElse(1L);
        BigFraction weight = BigFraction.of(1L, paths);
        for (long path = 0; path < paths && !recorder.hasEnough(); path++) {
            follow(start.get(), weight, options.steps(), recorder);
        }
    }

    private static void follow(SuspendedBranch start, BigFraction weight, Optional<Long> steps, Recorder recorder) {
        SuspendedBranch branch = start;
        long left = steps.orElse(Long.MAX_VALUE);
        while (left > 0) {
            recorder.checkStop();
            long granted = Math.min(left, BETWEEN_CHECKS);
            Fuel fuel = new Fuel(granted);
            SuspendedBranch.Event event = branch.advance(fuel);
            if (event instanceof SuspendedBranch.Ended ended) {
                recorder.add(ended.outcome(), weight);
                return;
            }
            if (!(event instanceof SuspendedBranch.Paused paused)) {
                recorder.reject(weight);
                return;
            }
            branch = paused.rest();
            left -= granted - fuel.left();
        }
        recorder.leaveUnfinished();
    }
}
