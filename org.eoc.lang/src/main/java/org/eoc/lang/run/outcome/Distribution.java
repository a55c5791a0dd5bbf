package org.eoc.lang.run.outcome;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.source.UsageException;

/**
 * Outcomes with their probabilities, in printed order. With what is rejected, what diverges and what is unfinished they
 * sum to 1.
 */
public record Distribution(List<Entry> entries, BigFraction rejected, BigFraction diverges, BigFraction unfinished) {
    /** One line of a distribution. */
    public record Entry(Outcome outcome, BigFraction probability) {}

    /** If asked, divided by the probability that was not rejected. */
    public Distribution normalizedIf(boolean asked) throws UsageException {
        if (!asked) {
            return this;
        }
        BigFraction kept = BigFraction.ONE.subtract(rejected);
        if (kept.signum() == 0) {
            throw new UsageException(
                    "cannot normalize: every branch was rejected, so there is no probability to divide by");
        }
        List<Entry> scaled = entries.stream()
                .map(entry -> new Entry(entry.outcome(), entry.probability().divide(kept)))
                .toList();
        return new Distribution(scaled, BigFraction.ZERO, diverges.divide(kept), unfinished.divide(kept));
    }
}
