package org.eoc.lang.debug;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.api.monad.Task;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.AddedMonadRun;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.source.Limits;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Segment;

/** The reduction tree of a debugged run. Each step is taken once, when a branch first comes to it. */
final class GrowingTree {
    private static final int MOST_NODES = 1_000_000;
    private static final int MOST_ALTERNATIVES = 1_000;
    private static final int BETWEEN_MEMORY_CHECKS = 200;

    private final Machine machine;
    private final boolean weighs;
    private final Segment root = new Segment();
    private final Optional<AddedMonadRun<?>> added;

    /** In a user's monad, the task that stands for each branch. It is where the branch last met the monad. */
    private final Map<Segment, Task> tasks = new HashMap<>();

    private int nodes;

    /** One branch that a step gives. */
    private record Way(Branch<Configuration> branch, List<Rule> rules, String label, Task task) {}

    GrowingTree(RunRequest request, Machine machine, Runnable checkStop) {
        this.machine = machine;
        this.weighs = request.monad().has(Layer.DISTRIBUTION);
        Node start = root.add(null, machine.start(), List.of(), "");
        this.added = request.monad().added().map(monad -> AddedMonadRun.of(request, start.branch(), checkStop));
        added.ifPresent(run -> tasks.put(root, run.firstTask()));
    }

    Segment root() {
        return root;
    }

    Optional<AddedMonadRun<?>> added() {
        return added;
    }

    /** Takes the node's step unless that is known already. Gives the reason if it cannot. */
    Optional<String> expand(Node node) {
        Segment segment = node.segment();
        if (node != segment.last() || !segment.edges().isEmpty() || segment.isRejected()) {
            return Optional.empty();
        }
        if (nodes >= MOST_NODES || nodes % BETWEEN_MEMORY_CHECKS == 0 && isShortOfMemory()) {
            return Optional.of("the debugger can keep no more steps; run the program without it");
        }
        List<Way> ways = waysFrom(node);
        // A user's monad has taken the step by now, so its branches cannot be refused.
        if (ways.size() > MOST_ALTERNATIVES && added.isEmpty()) {
            return Optional.of("this choice has more than " + Limits.grouped(MOST_ALTERNATIVES)
                    + " alternatives, too many to debug");
        }
        nodes += ways.size();
        for (Way way : ways) {
            Segment target = ways.size() == 1 ? segment : new Segment();
            target.add(node, way.branch(), way.rules(), way.label());
            added.ifPresent(run -> tasks.put(target, way.task()));
            if (target != segment) {
                segment.link(node, way.branch(), target, true, weighs);
            }
        }
        if (ways.isEmpty()) {
            segment.reject();
        }
        return Optional.empty();
    }

    /** A user's monad hears of the calls that it interprets, and of each end. By its laws it can skip the rest. */
    private List<Way> waysFrom(Node node) {
        Machine.Step step = machine.step(node.branch());
        Task task = tasks.get(node.segment());
        if (isForAddedMonad(node, step.rules())) {
            Set<Task> seen = Sets.newIdentityHashSet();
            added.get().advanceAlone(task, node.branch());
            return added.get().observe().stream()
                    .flatMap(line -> AddedMonadRun.taskOf(line)
                            .filter(next -> next.origin() == node.branch() && next != task && seen.add(next))
                            .map(next -> new Way(next.branch(), next.rules(), line.label(), next))
                            .stream())
                    .toList();
        }
        List<Way> ways = Streams.stream(Iterables.limit(step.successors(), MOST_ALTERNATIVES + 1))
                .map(branch -> new Way(branch, step.rules(), node.label(), task))
                .toList();
        if (added.isPresent() && Machine.running(ways.get(0).branch()).isEmpty()) {
            added.get().advanceAlone(task, node.branch());
        }
        return ways;
    }

    /** Whether the step, which has these rules in the built-in layers, is a call that a user's monad interprets. */
    boolean isForAddedMonad(Node node, List<Rule> rules) {
        return added.flatMap(run -> run.interpreted(node.branch(), rules)).isPresent();
    }

    /** The debugger shares the workbench's heap. */
    private static boolean isShortOfMemory() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() * 0.85;
    }

    /** Those that are known. */
    static List<Node> successors(Node node) {
        Segment segment = node.segment();
        return node == segment.last()
                ? segment.edges().stream().map(edge -> edge.target().first()).toList()
                : List.of(segment.get(node.step() - segment.first().step() + 1));
    }
}
