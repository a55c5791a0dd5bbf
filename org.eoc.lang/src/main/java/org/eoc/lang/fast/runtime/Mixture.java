package org.eoc.lang.fast.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** One of several continuations, each with its share of the probability. A null key is the end. */
public final class Mixture implements Continuation {
    private final Map<Frame, BigFraction> shares;
    private final int height;

    private Mixture(Map<Frame, BigFraction> shares) {
        this.shares = shares;
        this.height =
                shares.keySet().stream().mapToInt(Continuation::heightOf).max().orElse(0);
    }

    /** The continuations with their weights, which sum to the total. */
    public static Continuation of(Map<Continuation, BigFraction> weights, BigFraction total) {
        if (weights.size() == 1) {
            return weights.keySet().iterator().next();
        }
        Map<Frame, BigFraction> shares = new LinkedHashMap<>();
        weights.forEach((continuation, weight) -> forEach(
                continuation, weight.divide(total), (frame, share) -> shares.merge(frame, share, BigFraction::add)));
        return new Mixture(shares);
    }

    /** Shares the weight out among the continuation's first frames. */
    public static void forEach(Continuation continuation, BigFraction weight, BiConsumer<Frame, BigFraction> action) {
        if (continuation instanceof Mixture mixture) {
            mixture.shares.forEach((frame, share) -> action.accept(frame, weight.multiply(share)));
        } else {
            action.accept((Frame) continuation, weight);
        }
    }

    @Override
    public int height() {
        return height;
    }
}
