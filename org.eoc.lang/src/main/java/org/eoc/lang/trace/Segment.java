package org.eoc.lang.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermStyle;
import org.eoc.lang.core.TermText;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.monad.Line;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reference.Branch;
import org.eoc.lang.run.outcome.Fractions;

/** A straight run of configurations in the reduction tree, and the edges to the runs that follow it. It only grows. */
public final class Segment {
    private final List<Node> nodes = Collections.synchronizedList(new ArrayList<>());
    private final List<Edge> edges = new CopyOnWriteArrayList<>();
    private final boolean showsSugar;
    private volatile boolean rejected;

    /**
     * The way from this segment to one that follows it.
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

    Segment(boolean showsSugar) {
        this.showsSugar = showsSugar;
    }

    public boolean showsSugar() {
        return showsSugar;
    }

    /** A new writer for the run's terms. A program of version 1 shows its core, as it always has. */
    public TermText writer() {
        return showsSugar ? WrittenTerms.BRIEF : new TermPrinter(TermStyle.BRIEF, new VariableNames(Set.of()));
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

    void reject() {
        rejected = true;
    }

    Node add(Node previous, Line<Branch> line) {
        int step = previous == null ? 0 : previous.step() + 1;
        Node node = new Node(this, step, line.task().orElseThrow(), line.weight(), previous, line.label());
        nodes.add(node);
        return node;
    }

    /** Adds the edge from this segment's last node to one of the branches that its step gave. */
    void link(Line<Branch> to, Segment target, boolean isChoice, boolean weighs) {
        Computation active = to.task()
                .flatMap(Branch::running)
                .map(Configuration.Running::active)
                .orElse(null);
        edges.add(new Edge(
                isChoice && active instanceof Return answer ? writer().of(answer.value()) : "",
                Optional.of(last().weight()).filter(any -> isChoice && weighs).map(to.weight()::divide),
                target));
    }
}
