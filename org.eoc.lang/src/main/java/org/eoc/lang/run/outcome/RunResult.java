package org.eoc.lang.run.outcome;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.UsageException;

/**
 * How a run ended. Outcomes without probabilities have gone to the listener by then.
 *
 * @param distribution present if the outcomes have probabilities
 * @param rejected whether the one path of a {@code sample} run was rejected
 * @param faults why branches went wrong, each reason once
 * @param limit what could not be decided, if that ended the run
 */
public record RunResult(
        Stop stop,
        Optional<Distribution> distribution,
        boolean unfinished,
        boolean rejected,
        boolean raised,
        List<Outcome.Fault> faults,
        Optional<Diagnostic> limit) {
    /** What ended the run. */
    public enum Stop {
        DONE,
        TIMEOUT,
        INTERRUPT,
        OUT_OF_MEMORY,
        LIMIT_EXCEEDED
    }

    /** Present if the outcomes have probabilities. */
    public Optional<Chart> chart(boolean normalize) throws UsageException {
        return distribution.isEmpty()
                ? Optional.empty()
                : Optional.of(Chart.of(distribution.get().normalizedIf(normalize)));
    }

    /** What a run without probabilities prints after its outcomes. */
    public Optional<String> lastLine() {
        return unfinished ? Optional.of("(unfinished)") : rejected ? Optional.of("(rejected)") : Optional.empty();
    }
}
