package org.eoc.lang.fast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Compaction;
import org.eoc.lang.fast.runtime.Continuation;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Hashes;
import org.eoc.lang.fast.runtime.Mixer;
import org.eoc.lang.fast.runtime.Mixture;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.search.CollectionSchedule;
import org.eoc.lang.run.search.Weight;

/**
 * Computes a distribution exactly, by breadth-first enumeration over a graph-structured stack, as a GLR parser has.
 * Branches advance in rounds, a choice to a round, so that equal ones meet. Two merge when they hand the same value to
 * equal frames in equal stores, whatever lies below those frames: what does becomes a {@link Mixture}. So
 * {@code coin() + sum(n - 1)} runs {@code sum(n - 1)} once, not once for each history.
 *
 * <p>The invariant: the weights that wait in the two rounds and in the long choices, with what the recorder has as
 * ended or rejected, sum to 1; and each is the probability of reaching its delivery over its continuation. Within a
 * round the tallest stacks go first, and only a branch whose stack has shrunk goes on in it. So all that returns to a
 * frame has merged before that frame runs, and every round ends.
 */
final class Enumeration {
    /** After this many slices of fuel a branch waits for the next round, so one that never ends hides no other. */
    private static final int SLICES_PER_ROUND = 64;

    private static final int ALTERNATIVES_PER_ROUND = 100_000;

    /** A heap of this size is collected at every chance. A larger one waits for the schedule. */
    private static final int FEW_CELLS = 256;

    private final Executable program;
    private final Registers cpu;
    private final Recorder recorder;
    private final Deque<Runnable> longChoices = new ArrayDeque<>();
    private final Mixer mixer = new Mixer();
    private final CollectionSchedule schedule = new CollectionSchedule();
    private Round next = new Round();
    private boolean isCollecting;
    /** In the present round. The recorder's fractions are slower to add. */
    private Weight rejected = Weight.ZERO;

    /** A value for an activation; or a {@link Signal.Stop} that is unwinding past it. */
    private record Delivery(Object value, Activation activation, Store store) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Delivery that
                    && value.equals(that.value)
                    && activation.equals(that.activation)
                    && store.equals(that.store);
        }

        @Override
        public int hashCode() {
            return Hashes.of(0, value, activation, store);
        }
    }

    /** The waiting deliveries by the height of their stacks, each with the weights of the continuations below it. */
    private final class Round {
        private final NavigableMap<Integer, Map<Delivery, Rests>> byHeight = new TreeMap<>();
        private long size;

        void deliver(Object value, Continuation to, Store store, Weight weight) {
            if (to == null) {
                cpu.setStore(store);
                recorder.add(program.returned(value), weight.toFraction());
            } else if (to instanceof Mixture mixture) {
                mixture.shares().forEach((frame, share) -> deliver(value, frame, store, weight.times(share)));
            } else {
                Frame frame = (Frame) to;
                Rests known = byHeight.computeIfAbsent(frame.height(), height -> new LinkedHashMap<>())
                        .putIfAbsent(new Delivery(value, frame.activation(), store), new Rests(frame.next(), weight));
                if (known == null) {
                    size++;
                } else {
                    known.add(frame.next(), weight);
                }
            }
        }

        void run() {
            long branches = 0;
            while (!byHeight.isEmpty()) {
                isCollecting = program.sharesCells() && schedule.isDue(size + next.size);
                size -= byHeight.lastEntry().getValue().size();
                for (Map.Entry<Delivery, Rests> entry :
                        byHeight.pollLastEntry().getValue().entrySet()) {
                    Weight weight = entry.getValue().sum();
                    Continuation below = entry.getValue().mixed(mixer, weight);
                    branches += Mixture.widthOf(below);
                    advance(entry.getKey(), below, weight, this);
                }
            }
            recorder.endRound(branches);
        }
    }

    Enumeration(Executable program, Recorder recorder) {
        this.program = program;
        this.cpu = program.cpu();
        this.recorder = recorder;
        next.deliver(Activation.NO_VALUE, program.start(), Store.INITIAL, Weight.ONE);
    }

    /** Takes a round, and says whether there are more. */
    boolean advance() {
        Round round = next;
        next = new Round();
        try {
            round.run();
            for (int waiting = longChoices.size(); waiting > 0; waiting--) {
                longChoices.remove().run();
            }
        } finally {
            recordRejected();
        }
        return (!next.byHeight.isEmpty() || !longChoices.isEmpty()) && !recorder.hasEnough();
    }

    private void recordRejected() {
        if (!rejected.isZero()) {
            recorder.reject(rejected.toFraction());
            rejected = Weight.ZERO;
        }
    }

    private void advance(Delivery delivery, Continuation below, Weight weight, Round round) {
        cpu.setStore(delivery.store());
        Activation activation = delivery.activation();
        Object value = delivery.value();
        if (value instanceof Signal.Stop stop) {
            if (activation.guards() != stop.depth()) {
                round.deliver(stop, below, delivery.store(), weight);
                return;
            }
            activation = stop.clause();
        }
        recorder.checkStop();
        cpu.refuel();
        Object result = activation.resume(cpu, value);
        Continuation rest = cpu.capturedOnto(below);
        // No other branch shares the frames above `below`, so they run at once, without waiting for a merge.
        for (int slice = 1;
                rest != below
                        && slice < SLICES_PER_ROUND
                        && (result != null || cpu.signal() instanceof Signal.Pause); ) {
            if (result == null) {
                slice++;
                cpu.refuel();
                rest = program.uncrowded(rest, below);
            }
            Frame top = (Frame) rest;
            result = top.activation().resume(cpu, result == null ? Activation.NO_VALUE : result);
            rest = cpu.capturedOnto(top.next());
        }
        Signal signal = result == null ? cpu.signal() : null;
        if (signal instanceof Signal.Reject) {
            rejected = rejected.plus(weight);
        } else if (signal instanceof Signal.Raise || signal instanceof Signal.Wrong) {
            recorder.add(program.failed(signal), weight.toFraction());
        } else {
            Object handed =
                    signal instanceof Signal.Stop ? signal : Objects.requireNonNullElse(result, Activation.NO_VALUE);
            Compaction.Roots roots = shared(new Compaction.Roots(handed, rest), below);
            // A branch whose stack has not shrunk waits for the next round, so that this one ends.
            settle(signal, roots, weight, Continuation.heightOf(rest) <= Continuation.heightOf(below) ? round : next);
        }
    }

    /** Readies the branch's cells for comparison with those of other branches. */
    private Compaction.Roots shared(Compaction.Roots roots, Continuation below) {
        if (!program.sharesCells()) {
            return roots;
        }
        cpu.sharedCells().shareFrames(roots.rest());
        cpu.sharedCells().share(roots.value());
        Heap<Object> before = cpu.store().heap();
        boolean isDue = isCollecting || before.size() <= FEW_CELLS || before.isCrowded();
        if (!isDue || before.size() == cpu.sharedCells().shareFrames(below)) {
            return roots;
        }
        Compaction.Roots moved = Compaction.run(cpu, roots, below);
        schedule.spend(before.size() > FEW_CELLS ? before.size() : 0);
        if (!before.holdsSameAs(cpu.store().heap())) {
            // New frames pin the addresses up to those that they hold, so lost cells must go before more are pinned.
            schedule.helped(cpu.sharedCells().shareFrames(roots.rest())
                    > cpu.sharedCells().shareFrames(below));
        }
        return moved;
    }

    private void settle(Signal signal, Compaction.Roots roots, Weight weight, Round round) {
        if (signal instanceof Signal.Fork fork) {
            branch(new Alternatives(fork.choice(), cpu.wellKnown()), roots.rest(), cpu.store(), weight);
        } else {
            (signal instanceof Signal.Pause ? next : round).deliver(roots.value(), roots.rest(), cpu.store(), weight);
        }
    }

    private void branch(Alternatives alternatives, Continuation rest, Store store, Weight weight) {
        BigFraction chance = null;
        Weight share = null;
        for (int taken = 0; taken < ALTERNATIVES_PER_ROUND && alternatives.hasNext(); taken++) {
            Object value = alternatives.next();
            if (!alternatives.isUniform() || chance == null) {
                chance = alternatives.chanceOf(value);
                share = weight.times(chance);
            }
            next.deliver(value, rest, store, share);
        }
        if (alternatives.hasNext()) {
            longChoices.add(() -> branch(alternatives, rest, store, weight));
        }
    }
}
