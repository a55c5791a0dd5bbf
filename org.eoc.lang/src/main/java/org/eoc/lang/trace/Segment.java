package org.eoc.lang.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.outcome.Fractions;

/** A straight run of configurations in the reduction tree, and the edges to the runs that follow it. It only grows. */
public final class Segment {
    private final List<Node> nodes = Collections.synchronizedList(new ArrayList<>());
    private final List<Edge> edges = new CopyOnWriteArrayList<>();
    private volatile boolean rejected;

    /**
     * A way on.
     *
     * @param choice what the magic call gave; empty where equal branches merge
     * @param chance the probability of that answer, in a distribution
     */
    public record Edge(String choice, Optional<BigFraction> chance, Segment target) {
        public String label() {
            return choice
                    + chance.map(probability -> " (" + Fractions.print(probability) + ")")
                            .orElse("");
        }
    }

    public int size() {
        return nodes.size();
    }

    public Node get(int index) {
        return nodes.get(index);
    }

    public Node first() {
        return get(0);
    }

    public Node last() {
        return get(size() - 1);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** Whether the last configuration's step left no branch. */
    public boolean isRejected() {
        return rejected;
    }

    public void reject() {
        rejected = true;
    }

    public Node add(Node previous, Branch<Configuration> branch, List<Rule> rules, String label) {
        Node node = new Node(this, previous == null ? 0 : previous.step() + 1, branch, rules, previous, label);
        nodes.add(node);
        return node;
    }

    /** Adds the edge from the node, which is this segment's last, to one of the branches that its step gave. */
    public void link(Node from, Branch<Configuration> successor, Segment target, boolean isChoice, boolean weighs) {
        String choice = isChoice
                        && Machine.running(successor)
                                        .map(Configuration.Running::active)
                                        .orElse(null)
                                instanceof Return answer
                ? TermPrinter.brief(answer.value())
                : "";
        edges.add(new Edge(
                choice,
                Optional.of(from.branch().weight())
                        .filter(weight -> isChoice && weighs)
                        .map(successor.weight()::divide),
                target));
    }
}
