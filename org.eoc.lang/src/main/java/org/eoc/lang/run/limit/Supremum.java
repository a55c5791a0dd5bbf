package org.eoc.lang.run.limit;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.search.Weight;

/**
 * The limit of a run under {@code distribution}. Probability flows through the components of the {@link Graph} in
 * order. What enters one that has no way out diverges; any other is left in the end, and a linear system says where.
 */
public final class Supremum {
    private final Graph graph;
    private final Runnable tick;
    /** What has arrived at each node or end, and has not flowed on. */
    private final Map<Integer, Weight> arrived = new HashMap<>(Map.of(0, Weight.ONE));

    private Supremum(Graph graph, Runnable tick) {
        this.graph = graph;
        this.tick = tick;
    }

    /**
     * Approximates, and unless the options ask for no more, seeks the limit meanwhile.
     *
     * @param approximate takes one round, and says whether there are more
     */
    public static void run(
            Supplier<Chain<?>> chain, BooleanSupplier approximate, RunOptions options, Recorder recorder) {
        boolean goesOn = options.asksForApproximation() || !seek(chain, approximate, recorder);
        while (goesOn) {
            goesOn = approximate.getAsBoolean();
        }
    }

    /** With no approximations. If the configurations do not close, all stays unfinished. */
    public static void alone(Chain<?> chain, Recorder recorder) {
        seek(() -> chain, null, recorder);
    }

    /** Whether the run is over. */
    private static boolean seek(Supplier<Chain<?>> chain, BooleanSupplier approximate, Recorder recorder) {
        Dovetail dovetail = new Dovetail(approximate, recorder::checkStop);
        try {
            dovetail.share(Dovetail.Phase.LOOKING);
            Graph graph = new Exploration<>(chain.get(), dovetail).run();
            Dovetail.Phase phase = graph.hasLoop() ? Dovetail.Phase.SOLVING : Dovetail.Phase.FOLLOWING;
            recorder.conclude(new Supremum(graph, () -> dovetail.share(phase)).solve());
            return true;
        } catch (Dovetail.Ended ended) {
            return true;
        } catch (TooLarge large) {
            return false;
        }
    }

    private Distribution solve() {
        for (int[] members : graph.components()) {
            tick.run();
            if (members.length == 1) {
                flowThrough(members[0]);
            } else {
                flowThrough(members);
            }
        }
        Function<Integer, BigFraction> take = end -> {
            tick.run();
            return arrived.getOrDefault(end, Weight.ZERO).toFraction();
        };
        List<Distribution.Entry> entries = arrived.keySet().stream()
                .filter(end -> end < Graph.DIVERGES)
                .map(end -> new Distribution.Entry(graph.outcomeAt(end), take.apply(end)))
                .toList();
        return new Distribution(entries, take.apply(Graph.REJECTED), take.apply(Graph.DIVERGES), BigFraction.ZERO);
    }

    private void send(int target, Weight weight) {
        arrived.merge(target, weight, Weight::plus);
    }

    /** A loop of the node to itself only makes the other targets more likely. */
    private void flowThrough(int number) {
        Weight inflow = arrived.remove(number);
        Graph.Node node = graph.node(number);
        int loop = Ints.indexOf(node.targets(), number);
        BigInteger leaving = loop < 0 ? node.total() : node.total().subtract(node.weights()[loop]);
        if (leaving.signum() == 0) {
            send(Graph.DIVERGES, inflow);
        }
        for (int i = 0; i < node.targets().length; i++) {
            if (i != loop) {
                send(node.targets()[i], inflow.times(node.weights()[i], leaving));
            }
        }
    }

    private void flowThrough(int[] members) {
        List<Weight> inflows = Arrays.stream(members)
                .mapToObj(member -> Objects.requireNonNullElse(arrived.remove(member), Weight.ZERO))
                .toList();
        Weight total = inflows.stream()
                .filter(inflow -> !inflow.isZero())
                .reduce(Weight::plus)
                .orElseThrow();
        List<BigInteger> parts = Mapping.of(inflows, inflow -> inflow.partOf(total));
        BigInteger common = parts.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        Map<Integer, BigFraction> exits =
                new Exits(graph, members, tick).of(Mapping.of(parts, part -> part.divide(common)));
        if (exits.isEmpty()) {
            send(Graph.DIVERGES, total);
        }
        exits.forEach((target, share) -> send(target, total.times(share)));
    }
}
