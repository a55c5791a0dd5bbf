package org.eoc.lang.rules;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;

/**
 * What an effect unfolds to through unions. Each call-effect is met once, so a cycle adds nothing: the leaves are the
 * least solution.
 */
final class EffectGraph {
    private static final int MOST_CALLS = 10_000;

    /** Taking a tall type apart is a long walk that does end. */
    private static final int CALLS_PER_LEVEL = 16;

    private final Map<CallEffect, Effect> unfolded = new HashMap<>();
    private final List<CallEffect> leaves = new ArrayList<>();
    private boolean reachesAny;
    private final boolean complete;

    /** The step gives what a call-effect stands for, or nothing for a leaf. */
    EffectGraph(CallEffect root, Function<CallEffect, Optional<Effect>> step) {
        long budget = MOST_CALLS + (long) CALLS_PER_LEVEL * root.height();
        Set<CallEffect> met = new HashSet<>(Set.of(root));
        Deque<CallEffect> waiting = new ArrayDeque<>(met);
        while (!waiting.isEmpty() && !reachesAny && met.size() <= budget) {
            CallEffect call = waiting.remove();
            Optional<Effect> next = step.apply(call);
            if (next.isEmpty()) {
                leaves.add(call);
            } else {
                unfolded.put(call, next.get());
                reachesAny = next.get().isAny();
                next.get().calls().stream().filter(met::add).forEach(waiting::add);
            }
        }
        complete = reachesAny || waiting.isEmpty();
    }

    /** False where the call-effects kept growing, so that there may be more leaves. */
    boolean isComplete() {
        return complete;
    }

    /** The union of the leaves found, nearest first. */
    Effect leaves() {
        return reachesAny ? Effect.ANY : Effect.of(leaves);
    }

    boolean hasCycleThrough(Predicate<CallEffect> wanted) {
        return unfolded.keySet().stream()
                .filter(wanted)
                .anyMatch(call ->
                        Iterables.contains(Traverser.forGraph(this::successors).breadthFirst(successors(call)), call));
    }

    private Set<CallEffect> successors(CallEffect call) {
        return unfolded.getOrDefault(call, Effect.PURE).calls();
    }
}
