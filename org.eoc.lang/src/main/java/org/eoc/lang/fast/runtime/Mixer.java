package org.eoc.lang.fast.runtime;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Joins the stacks of branches that have met into one continuation, and keeps it small. A loop builds the same stack
 * anew in every round, so frames and mixtures are hash-consed. And stacks that begin with equal activations share that
 * frame, above a mixture of their rests, as in a trie.
 *
 * <p>The invariant: each stack that went in has the same probability in the continuation that comes out.
 */
public final class Mixer {
    /**
     * A trie can be exponentially larger than stacks that share their tails. So it is built to this depth only, and a
     * set of rests is mixed in turn only if one of them has not been mixed already in this join.
     */
    private static final int DEEPEST = 4;

    private final Interner<Frame> frames = Interners.newWeakInterner();
    private final Interner<Mixture> mixtures = Interners.newWeakInterner();

    /** The continuations have one height, and their weights sum to the total. */
    public Continuation mix(Map<Continuation, BigFraction> weights, BigFraction total) {
        return mix(weights, total, 0, Sets.newIdentityHashSet());
    }

    private Continuation mix(
            Map<Continuation, BigFraction> weights, BigFraction total, int depth, Set<Continuation> opened) {
        Map<Activation, Map<Continuation, BigFraction>> rests = new LinkedHashMap<>();
        weights.forEach(
                (continuation, weight) -> Mixture.forEach(continuation, weight, (frame, share) -> rests.computeIfAbsent(
                                frame.activation(), activation -> new LinkedHashMap<>(2))
                        .merge(interned(frame.next()), share, BigFraction::add)));
        Map<Frame, BigFraction> shares = new LinkedHashMap<>();
        rests.forEach((activation, below) -> {
            if (below.size() > 1 && depth < DEEPEST && opened.addAll(below.keySet())) {
                BigFraction weight = sum(below);
                shares.put(frame(activation, mix(below, weight, depth + 1, opened)), weight);
            } else {
                below.forEach((rest, weight) -> shares.put(frame(activation, rest), weight));
            }
        });
        if (shares.size() == 1) {
            return shares.keySet().iterator().next();
        }
        shares.replaceAll((frame, weight) -> weight.divide(total));
        return mixtures.intern(new Mixture(shares));
    }

    private static BigFraction sum(Map<Continuation, BigFraction> weights) {
        return weights.values().stream().reduce(BigFraction::add).orElseThrow();
    }

    /** The one continuation that stands for all that are equal to this one, all the way down. */
    public Continuation interned(Continuation continuation) {
        Deque<Frame> fresh = new ArrayDeque<>();
        Continuation rest = continuation;
        for (; rest instanceof Frame frame && frame.interned == null; rest = frame.next()) {
            fresh.push(frame);
        }
        rest = rest instanceof Frame known ? known.interned : rest;
        for (Frame frame : fresh) {
            frame.interned = frame(frame.activation(), rest);
            rest = frame.interned;
        }
        return rest;
    }

    /** The rest is interned already. */
    private Frame frame(Activation activation, Continuation rest) {
        Frame frame = frames.intern(new Frame(activation, rest));
        frame.interned = frame;
        return frame;
    }
}
