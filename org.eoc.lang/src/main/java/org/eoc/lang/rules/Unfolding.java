package org.eoc.lang.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;

/** A chain of call-effects, each met while unfolding the one before. It tells when the chain cannot end. */
final class Unfolding {
    /** How often one method may come back with larger types than ever before. */
    static final int MOST_GROWTH = 32;

    private static final int SHOWN_OF_GROWTH = 3;

    private final Deque<Link> chain = new ArrayDeque<>();
    private final Set<CallEffect> members = new HashSet<>();
    private final Map<String, Link> latest = new HashMap<>();

    private record Link(CallEffect call, int tallest, int growth, Link previousOfMethod) {}

    /** Runs the step with the call-effect on the chain, or throws if the chain is endless. */
    <T> T through(CallEffect call, Supplier<T> step) {
        if (members.contains(call)) {
            List<CallEffect> cycle = new ArrayList<>(
                    calls().dropWhile(member -> !member.equals(call)).toList());
            cycle.add(call);
            throw new CyclicEffectException(cycle, false);
        }
        Link previous = latest.get(call.method());
        int height = call.height();
        Link link = previous == null
                ? new Link(call, height, 0, null)
                : new Link(
                        call,
                        Math.max(height, previous.tallest()),
                        previous.growth() + (height > previous.tallest() ? 1 : 0),
                        previous);
        if (link.growth() > MOST_GROWTH) {
            throw new CyclicEffectException(calls().limit(SHOWN_OF_GROWTH).toList(), true);
        }
        chain.addLast(link);
        members.add(call);
        latest.put(call.method(), link);
        try {
            return step.get();
        } finally {
            chain.removeLast();
            members.remove(call);
            latest.put(call.method(), previous);
        }
    }

    private Stream<CallEffect> calls() {
        return chain.stream().map(Link::call);
    }
}
