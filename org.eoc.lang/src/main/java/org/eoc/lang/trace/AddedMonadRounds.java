package org.eoc.lang.trace;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eoc.api.monad.Alternative;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reference.AddedMonadRun;
import org.eoc.lang.reference.PendingTask;
import org.eoc.lang.run.outcome.Outcome;

/** Rounds in a user's monad. Only the monad knows which branches there are; each task knows the one it came from. */
final class AddedMonadRounds implements RoundMaker {
    private final AddedMonadRun<?> run;
    private final Node root;
    private List<Outcome> outcomes = List.of();

    AddedMonadRounds(AddedMonadRun<?> run, Node root) {
        this.run = run;
        this.root = root;
    }

    @Override
    public Optional<List<Node>> after(List<Node> round) {
        run.advance(1);
        List<Alternative> lines = run.observe();
        if (lines.size() > Trace.MOST_BRANCHES) {
            return Optional.empty();
        }
        Map<Branch<Configuration>, Node> nodes = new IdentityHashMap<>();
        round.forEach(node -> nodes.putIfAbsent(node.branch(), node));
        Function<PendingTask, Node> origin = task -> nodes.getOrDefault(task.origin(), root);
        Set<PendingTask> tasks = Sets.newIdentityHashSet();
        lines.forEach(line -> AddedMonadRun.taskOf(line).ifPresent(tasks::add));
        Multiset<Node> children = HashMultiset.create(tasks.stream().map(origin).toList());
        nodes.values().stream()
                .filter(node -> node.running().isPresent() && !children.contains(node))
                .forEach(node -> node.segment().reject());

        // A monad may hold one task several times. It is then one node of the tree.
        Map<PendingTask, Node> made = new IdentityHashMap<>();
        List<Node> next = new ArrayList<>();
        for (Alternative line : lines) {
            AddedMonadRun.taskOf(line).ifPresent(task -> {
                Node from = origin.apply(task);
                boolean isChoice = children.count(from) > 1 && !task.rules().isEmpty();
                Successor successor = new Successor(from, task.branch(), task.rules(), isChoice, line.label());
                next.add(made.computeIfAbsent(task, key -> Successor.nodeFor(List.of(successor), false))
                        .labelled(line.label()));
            });
        }
        outcomes = lines.stream().flatMap(line -> run.outcome(line).stream()).toList();
        return Optional.of(next);
    }

    /** The monad can end a program itself, and that outcome has no node. */
    @Override
    public List<Outcome> outcomes(List<Node> round, Function<Node, Optional<Outcome>> ofNode) {
        return outcomes;
    }
}
