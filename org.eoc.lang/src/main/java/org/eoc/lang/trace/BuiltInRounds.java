package org.eoc.lang.trace;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reference.CellCollector;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.outcome.Outcome;

/** Rounds in a combination of the built-in monads, where each branch steps by itself. */
final class BuiltInRounds implements RoundMaker {
    private final Machine machine;
    private final boolean weighs;
    private final Consumer<BigFraction> onRejected;

    BuiltInRounds(Machine machine, boolean weighs, Consumer<BigFraction> onRejected) {
        this.machine = machine;
        this.weighs = weighs;
        this.onRejected = onRejected;
    }

    @Override
    public Optional<List<Node>> after(List<Node> round) {
        List<Successor> successors = new ArrayList<>();
        List<Node> rejected = new ArrayList<>();
        for (Node node : round) {
            List<Successor> own = successorsOf(node);
            successors.addAll(own);
            if (successors.size() > Trace.MOST_BRANCHES) {
                return Optional.empty();
            }
            if (own.isEmpty()) {
                rejected.add(node);
            }
        }
        for (Node node : rejected) {
            node.segment().reject();
            onRejected.accept(node.branch().weight());
        }
        return Optional.of(groups(successors).stream()
                .map(group -> Successor.nodeFor(group, weighs))
                .toList());
    }

    private List<Successor> successorsOf(Node node) {
        if (node.running().isEmpty()) {
            return List.of(new Successor(node, node.branch(), List.of(), false, ""));
        }
        Machine.Step step = machine.step(node.branch());
        List<Branch<Configuration>> branches =
                ImmutableList.copyOf(Iterables.limit(step.successors(), Trace.MOST_BRANCHES + 1));
        return branches.stream()
                .map(branch -> new Successor(node, branch, step.rules(), branches.size() > 1, ""))
                .toList();
    }

    private Collection<List<Successor>> groups(List<Successor> successors) {
        if (!weighs || successors.size() == 1) {
            return Lists.partition(successors, 1);
        }
        return successors.stream()
                .collect(Collectors.groupingBy(
                        successor -> CellCollector.collected(successor.branch()).unweighted(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    @Override
    public List<Outcome> outcomes(List<Node> round, Function<Node, Optional<Outcome>> ofNode) {
        return round.stream().flatMap(node -> ofNode.apply(node).stream()).toList();
    }
}
