package org.eoc.lang.run;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Outcome;

/** Hears of a run while it goes on. Calls come one at a time, from any thread. */
public interface RunListener {
    /** The next outcome of a run without probabilities. */
    void outcome(Outcome outcome);

    /** Called several times a second during a long run. */
    default void progress(Progress progress) {}

    /** How many branches a round has kept apart: a measure of merging that, unlike time, a test can bound. */
    default void round(long branches) {}

    /**
     * How far a run has come.
     *
     * @param finished the probability that is no longer unfinished, where there are probabilities
     * @param soFar the distribution so far, where there is one; it is sorted only on demand
     */
    record Progress(
            Duration elapsed, long outcomes, Optional<BigFraction> finished, Supplier<Optional<Distribution>> soFar) {
        public String describe() {
            String share = finished.map(
                            done -> String.format(Locale.ROOT, ", %.2f%% of the probability", 100 * done.doubleValue()))
                    .orElse("");
            return String.format(
                    Locale.ROOT,
                    "running for %d s, %,d outcome%s%s",
                    elapsed.toSeconds(),
                    outcomes,
                    outcomes == 1 ? "" : "s",
                    share);
        }
    }
}
