package org.eoc.lang.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eoc.lang.core.Type;

/**
 * The search for subtyping derivations: it remembers answers, and knows the goals that are open. A goal that meets
 * itself again fails, unless it does so inside a call-effect, where types can be recursive (repair 5).
 */
final class Goals {
    /** How much deeper than its own types a goal may lead. Only signatures that keep growing get this far. */
    private static final int SPARE_DEPTH = 200;

    /** Failures that are not remembered could otherwise be met along exponentially many paths. */
    private static final int MOST_DEAD_ENDS = 1_000;

    private final Map<Goal, Boolean> answers = new HashMap<>();

    /** For each open goal, how many call-effects had been entered when it was set. */
    private final Map<Goal, Integer> open = new HashMap<>();

    /**
     * The goals that hold only if some open goal does, each with how many call-effects had been entered. Further out
     * it must be proved again, since its cycle may there pass through none.
     */
    private final Map<Goal, Integer> provisional = new HashMap<>();

    private final List<Goal> trail = new ArrayList<>();

    private int entered;
    private boolean assuming;
    private int depthAllowed;
    private long deadEndsAllowed;
    private long deadEnds;
    private long surrenders;

    private record Goal(Type sub, Type sup) {

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Goal that && sub.equals(that.sub) && sup.equals(that.sup);
        }

        @Override
        public int hashCode() {
            return Objects.hash(sub, sup);
        }
    }

    boolean decide(Type sub, Type sup, BooleanSupplier rule) {
        Goal goal = new Goal(sub, sup);
        Boolean known = answers.get(goal);
        if (known != null) {
            return known;
        }
        if (open.isEmpty()) {
            depthAllowed = sub.height() + sup.height() + SPARE_DEPTH;
            deadEndsAllowed = deadEnds + MOST_DEAD_ENDS;
            assuming = false;
        }
        if (provisional.getOrDefault(goal, Integer.MAX_VALUE) <= entered) {
            return true;
        }
        Integer enteredBefore = open.get(goal);
        if (enteredBefore != null && enteredBefore < entered) {
            assuming = true;
            return true;
        }
        if (enteredBefore != null) {
            deadEnds++;
            return false;
        }
        return open.size() > depthAllowed || deadEnds > deadEndsAllowed ? giveUp() : attempt(goal, rule);
    }

    /** A failure that leant on a dead end is not kept, nor a success that leant on a goal that then failed. */
    private boolean attempt(Goal goal, BooleanSupplier rule) {
        long deadEndsBefore = deadEnds;
        int mark = trail.size();
        boolean holds = false;
        open.put(goal, entered);
        try {
            holds = rule.getAsBoolean();
        } finally {
            open.remove(goal);
            while (!holds && trail.size() > mark) {
                provisional.remove(trail.remove(trail.size() - 1));
            }
        }
        if (holds && assuming) {
            provisional.put(goal, entered);
            trail.add(goal);
        } else if (holds || deadEnds == deadEndsBefore) {
            answers.put(goal, holds);
        }
        if (open.isEmpty()) {
            provisional.keySet().forEach(proved -> answers.put(proved, true));
            provisional.clear();
            trail.clear();
        }
        return holds;
    }

    /** Compares the types inside two call-effects. */
    boolean insideCall(BooleanSupplier comparison) {
        entered++;
        try {
            return comparison.getAsBoolean();
        } finally {
            entered--;
        }
    }

    /** Fails a goal that may yet hold. */
    boolean giveUp() {
        surrenders++;
        deadEnds++;
        return false;
    }

    /** Empty where the answer is no, but only because the search gave up. */
    Optional<Boolean> answer(BooleanSupplier question) {
        long before = surrenders;
        boolean holds = question.getAsBoolean();
        return holds || surrenders == before ? Optional.of(holds) : Optional.empty();
    }
}
