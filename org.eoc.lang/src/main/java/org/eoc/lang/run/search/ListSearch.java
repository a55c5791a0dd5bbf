package org.eoc.lang.run.search;

import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.outcome.Outcome;

/**
 * Runs the branches of the list monad. It goes depth first, so outcomes come in the list's order and memory stays
 * small. While that finds nothing, the waiting branches take turns too, so one that never ends hides no other.
 *
 * <p>This is depth-first search, dovetailed with a round-robin queue. The invariant: the slots, from first to last, are
 * the part of the result list that has not been recorded yet. A fork is replaced in place by its alternatives, and an
 * outcome is recorded only once its slot is first, so the order in which slots run never changes that of the outcomes.
 */
public final class ListSearch {
    private static final long TURN = 20_000;
    /** How many turns the first branch may take without an outcome before it has to share. */
    private static final int PATIENCE = 10;

    private final Recorder recorder;
    /** Before the first slot and after the last. */
    private final Slot ends = new Slot();

    private final Set<Slot> waiting = new LinkedHashSet<>();
    private long found;
    private long turn;

    /**
     * A place in the list: a branch, the alternatives of a fork that have not started, or an outcome that must wait.
     */
    private static final class Slot {
        private Slot previous = this;
        private Slot next = this;
        private SuspendedBranch branch;
        private Iterator<? extends SuspendedBranch> alternatives;
        private Outcome outcome;
        private long createdInTurn;
    }

    private ListSearch(Recorder recorder) {
        this.recorder = recorder;
    }

    public static void run(SuspendedBranch root, Recorder recorder) {
        ListSearch search = new ListSearch(recorder);
        search.insertAfter(search.ends).branch = root;
        try {
            search.search();
        } finally {
            search.flush();
        }
    }

    private void search() {
        int fruitless = 0;
        while (isWanted()) {
            Slot first = ends.next;
            long before = found;
            explore(first, new Fuel(TURN), true);
            fruitless = found > before ? 0 : fruitless + 1;
            Fuel shared = new Fuel(fruitless >= PATIENCE ? TURN : 0);
            while (!shared.isSpent() && isWanted()) {
                explore(waiting.iterator().next(), shared, false);
            }
        }
    }

    private boolean isWanted() {
        return !waiting.isEmpty() && found < recorder.limit();
    }

    /** Depth first from the slot: through the whole list, or through what the slot itself forks into. */
    private void explore(Slot start, Fuel fuel, boolean wholeList) {
        recorder.checkStop();
        turn++;
        Slot slot = start;
        while (!fuel.isSpent() && isWanted()) {
            Slot following = advance(slot, fuel);
            emitReady();
            slot = wholeList ? ends.next : following;
            if (!wholeList && (slot.createdInTurn != turn || !waiting.contains(slot))) {
                return;
            }
        }
        if (waiting.remove(slot)) {
            waiting.add(slot);
        }
    }

    /** Returns the slot that a depth-first search takes next. */
    private Slot advance(Slot slot, Fuel fuel) {
        fuel.spend(1);
        slot.createdInTurn = turn;
        if (slot.branch == null) {
            SuspendedBranch next = slot.alternatives.next();
            if (slot.alternatives.hasNext()) {
                // The rest of the fork goes to the back of the queue, or a long range would keep the front for ever.
                insertAfter(slot).alternatives = slot.alternatives;
            }
            slot.alternatives = null;
            slot.branch = next;
        }
        SuspendedBranch branch = slot.branch;
        // The slot lets go of the branch, so that what it has outgrown can be collected while it runs.
        slot.branch = null;
        SuspendedBranch.Event event = branch.advance(fuel);
        if (event instanceof SuspendedBranch.Paused paused) {
            slot.branch = paused.rest();
            return slot;
        }
        if (event instanceof SuspendedBranch.Split split) {
            slot.branch = split.branches().get(0);
            Lists.reverse(split.branches().subList(1, split.branches().size()))
                    .forEach(later -> insertAfter(slot).branch = later);
            return slot;
        }
        if (event instanceof SuspendedBranch.Forked forked
                && forked.alternatives().hasNext()) {
            slot.alternatives = forked.alternatives();
            return slot;
        }
        waiting.remove(slot);
        if (event instanceof SuspendedBranch.Ended ended) {
            slot.outcome = ended.outcome();
            found++;
        } else {
            unlink(slot);
        }
        return slot.next;
    }

    private void emitReady() {
        while (ends.next.outcome != null) {
            recorder.add(ends.next.outcome, BigFraction.ONE);
            unlink(ends.next);
        }
    }

    /** Gives up the waiting branches, first of all to free their memory, and records the outcomes between them. */
    private void flush() {
        if (!waiting.isEmpty()) {
            waiting.forEach(ListSearch::unlink);
            waiting.clear();
            recorder.leaveUnfinished();
        }
        emitReady();
    }

    private Slot insertAfter(Slot previous) {
        Slot slot = new Slot();
        slot.createdInTurn = turn;
        waiting.add(slot);
        slot.previous = previous;
        slot.next = previous.next;
        previous.next.previous = slot;
        previous.next = slot;
        return slot;
    }

    private static void unlink(Slot slot) {
        slot.previous.next = slot.next;
        slot.next.previous = slot.previous;
    }
}
