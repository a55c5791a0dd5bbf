package org.eoc.lang.run.limit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Line;
import org.eoc.lang.source.Limits;

/** Finds a chain's {@link Graph}, breadth first. */
final class Exploration<S> {
    /** Alternatives and pauses, in all. It bounds the search where there are few choices, or very wide ones. */
    private static final long MOST_MOVES = 10_000_000;

    /** So many pauses in a row look like a counter, and not like a loop. */
    private static final int LONG_STRETCH = 1 << 12;

    private final Chain<S> chain;
    private final Dovetail dovetail;
    private final Graph graph = new Graph();
    private final Map<S, Integer> numbers = new HashMap<>();
    private final Deque<Iterable<Line<S>>> waiting = new ArrayDeque<>();
    private long moves;
    private boolean hasLoop;

    Exploration(Chain<S> chain, Dovetail dovetail) {
        this.chain = chain;
        this.dovetail = dovetail;
    }

    /** @throws TooLarge if the configurations do not close within the limits */
    Graph run() {
        dovetail.share(Dovetail.Phase.LOOKING);
        waiting.add(List.of(Line.of(chain.start(), BigFraction.ONE)));
        while (!waiting.isEmpty()) {
            Map<Integer, BigInteger> weights = new LinkedHashMap<>(4);
            BigInteger total = BigInteger.ONE;
            for (Line<S> alternative : waiting.remove()) {
                total = alternative.weight().getDenominator().abs();
                int target = targetOf(alternative.task().orElseThrow());
                hasLoop |= target == graph.size() || target == Graph.DIVERGES;
                weights.merge(target, alternative.weight().getNumerator().abs(), BigInteger::add);
                if (weights.size() > Limits.CONFIGURATIONS) {
                    throw new TooLarge();
                }
            }
            graph.add(weights, total);
            hasLoop = hasLoop || Integer.bitCount(graph.size()) == 1 && graph.hasLoop();
        }
        return graph;
    }

    /**
     * A loop with no choice in it is found by Brent's method: each pause is compared with one that is kept ever longer.
     */
    private int targetOf(S start) {
        S kept = start;
        Chain.Move<S> move = new Chain.Pauses<>(start);
        for (long pauses = 0; move instanceof Chain.Pauses<S> pause; pauses++) {
            if (pauses > 0 && pause.later().equals(kept)) {
                return Graph.DIVERGES;
            }
            kept = Long.bitCount(pauses) == 1 ? pause.later() : kept;
            if (++moves > MOST_MOVES) {
                throw new TooLarge();
            }
            dovetail.share(
                    pauses > LONG_STRETCH
                            ? Dovetail.Phase.FOLLOWING
                            : hasLoop ? Dovetail.Phase.CLOSING : Dovetail.Phase.LOOKING);
            move = chain.from(pause.later());
        }
        if (!(move instanceof Chain.Chooses<S> choice)) {
            return move instanceof Chain.Ends<S> end ? graph.endOf(end.outcome()) : Graph.REJECTED;
        }
        Integer known = numbers.putIfAbsent(choice.waiting(), numbers.size() + 1);
        if (known != null) {
            return known;
        }
        if (numbers.size() > Limits.CONFIGURATIONS) {
            throw new TooLarge();
        }
        waiting.add(choice.alternatives());
        return numbers.size();
    }
}
