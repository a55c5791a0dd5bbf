package org.eoc.lang.fast.runtime;

import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** One of several stacks of the same height, each with its share of the probability. {@link Mixer} makes them. */
public final class Mixture implements Continuation {
    private final Map<Frame, BigFraction> shares;
    private final int height;
    private final int hash;

    /** See {@link SharedCells}. */
    int extent = SharedCells.UNKNOWN;

    Mixture(Map<Frame, BigFraction> shares) {
        this.shares = shares;
        this.height = shares.keySet().iterator().next().height();
        this.hash = shares.entrySet().stream()
                .mapToInt(share -> Hashes.of(0, share.getKey(), share.getValue()))
                .sum();
    }

    public Map<Frame, BigFraction> shares() {
        return shares;
    }

    Set<Frame> frames() {
        return shares.keySet();
    }

    /** Shares the weight out among the continuation's first frames. */
    static void forEach(Continuation continuation, BigFraction weight, BiConsumer<Frame, BigFraction> action) {
        if (continuation instanceof Mixture mixture) {
            mixture.shares.forEach((frame, share) -> action.accept(frame, weight.multiply(share)));
        } else {
            action.accept((Frame) continuation, weight);
        }
    }

    /** How many first frames the continuation has. */
    public static int widthOf(Continuation continuation) {
        return continuation instanceof Mixture mixture ? mixture.shares.size() : 1;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Mixture that && hash == that.hash && shares.equals(that.shares);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
