package org.eoc.lang.trace;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Alternative;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.AddedMonadRun;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.reference.PendingTask;
import org.eoc.lang.run.Distribution;
import org.eoc.lang.run.Fractions;
import org.eoc.lang.run.Outcome;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.Stopped;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Wording;

/** The paper's reduction of a monadic configuration, round by round, with the tree that it spans. */
public final class Trace {
    /** No one reads a round with more branches. */
    public static final int MOST_BRANCHES = 2_000;

    private final Machine machine;
    private final RunRequest request;
    private final boolean weighs;
    private final Segment root = new Segment();
    private final List<List<Node>> rounds = new ArrayList<>();
    private final Map<Node, Outcome> outcomes = new HashMap<>();
    private final Map<Node, String> labels = new HashMap<>();
    private Optional<AddedMonadRun<?>> added = Optional.empty();
    private List<Outcome> addedOutcomes = List.of();
    private BigFraction rejected = BigFraction.ZERO;
    private End end;

    /** Why a trace goes no further. */
    public enum End {
        FINISHED,
        STEPS,
        ENOUGH,
        TOO_WIDE,
        STOPPED
    }

    private record Successor(Node from, Branch<Configuration> branch, List<Rule> rules, boolean isChoice) {}

    /** Reduces for at most that many rounds. {@code checkStop} may throw {@link Stopped} to end it sooner. */
    public Trace(RunRequest request, long mostRounds, Runnable checkStop) {
        this.machine = new Machine(request, checkStop);
        this.request = request;
        this.weighs = request.monad().has(Layer.DISTRIBUTION);
        rounds.add(List.of(root.add(null, machine.start(), List.of())));
        try {
            added = request.monad()
                    .added()
                    .map(monad -> AddedMonadRun.of(request, root.first().branch(), checkStop));
            end = reduce(mostRounds, checkStop);
        } catch (Stopped stopped) {
            end = End.STOPPED;
        }
    }

    private End reduce(long mostRounds, Runnable checkStop) {
        do {
            checkStop.run();
            if (last().stream().allMatch(outcomes::containsKey)) {
                return End.FINISHED;
            }
            if (rounds.size() > mostRounds) {
                return End.STEPS;
            }
            if (hasEnough()) {
                return End.ENOUGH;
            }
        } while (added.map(this::advanceIn).orElseGet(this::advance));
        return End.TOO_WIDE;
    }

    private boolean hasEnough() {
        long found = weighs ? distribution().entries().size() : outcomes().size();
        return request.options().limit().filter(limit -> found >= limit).isPresent()
                || request.options()
                        .precision()
                        .filter(precision -> distribution().unfinished().compareTo(precision) < 0)
                        .isPresent();
    }

    private boolean advance() {
        List<Successor> successors = new ArrayList<>();
        for (Node node : last()) {
            if (outcomes.containsKey(node)) {
                successors.add(new Successor(node, node.branch(), List.of(), false));
                continue;
            }
            Machine.Step step = machine.step(node.branch());
            List<Branch<Configuration>> branches =
                    ImmutableList.copyOf(Iterables.limit(step.successors(), MOST_BRANCHES + 1));
            branches.forEach(branch -> successors.add(new Successor(node, branch, step.rules(), branches.size() > 1)));
            if (successors.size() > MOST_BRANCHES) {
                return false;
            }
            if (branches.isEmpty()) {
                node.segment().reject();
                rejected = rejected.add(node.branch().weight());
            }
        }
        Collection<List<Successor>> groups = !weighs
                ? Lists.partition(successors, 1)
                : successors.stream()
                        .collect(Collectors.groupingBy(
                                successor -> Map.entry(
                                        successor.branch().world(),
                                        successor.branch().ending()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values();
        addRound(groups.stream().map(this::nodeFor).toList());
        return true;
    }

    /** Only the user's monad knows which branches there are; each task knows the branch that it came from. */
    private boolean advanceIn(AddedMonadRun<?> run) {
        run.advance(1);
        List<Alternative> lines = run.observe();
        if (lines.size() > MOST_BRANCHES) {
            return false;
        }
        Map<Branch<Configuration>, Node> same = new IdentityHashMap<>();
        last().forEach(node -> same.put(node.branch(), node));
        Function<PendingTask, Node> origin = task -> same.getOrDefault(task.origin(), root.first());
        Multiset<Node> children = HashMultiset.create(lines.stream()
                .flatMap(line -> AddedMonadRun.taskOf(line).stream())
                .map(origin)
                .toList());
        last().stream()
                .filter(node -> node.running().isPresent() && !children.contains(node))
                .forEach(node -> node.segment().reject());
        List<Node> round = new ArrayList<>();
        for (Alternative line : lines) {
            AddedMonadRun.taskOf(line).ifPresent(task -> {
                Node from = origin.apply(task);
                round.add(nodeFor(List.of(new Successor(
                        from,
                        task.branch(),
                        task.rules(),
                        children.count(from) > 1 && !task.rules().isEmpty()))));
                labels.put(Iterables.getLast(round), line.label());
            });
        }
        addedOutcomes =
                lines.stream().flatMap(line -> run.outcome(line).stream()).toList();
        addRound(round);
        return true;
    }

    private void addRound(List<Node> round) {
        round.stream()
                .filter(node -> node.running().isEmpty())
                .forEach(node -> outcomes.computeIfAbsent(
                        node, ended -> machine.outcome(ended.branch()).labelled(labels.getOrDefault(ended, ""))));
        rounds.add(round);
    }

    /** Under {@code distribution}, a group is the branches that have become equal. */
    private Node nodeFor(List<Successor> group) {
        Successor first = group.stream()
                .filter(successor -> !successor.rules().isEmpty())
                .findFirst()
                .orElse(group.get(0));
        if (group.size() == 1 && !first.isChoice()) {
            return first.rules().isEmpty()
                    ? first.from()
                    : first.from().segment().add(first.from(), first.branch(), first.rules());
        }
        Segment segment = new Segment();
        group.forEach(way -> way.from().segment().link(way.from(), way.branch(), segment, way.isChoice(), weighs));
        return segment.add(
                first.from(),
                Branch.merged(group.stream().map(Successor::branch).toList()).get(0),
                first.rules());
    }

    private List<Node> last() {
        return Iterables.getLast(rounds);
    }

    public MonadStack monad() {
        return request.monad();
    }

    public boolean weighs() {
        return weighs;
    }

    public Segment root() {
        return root;
    }

    /** Round 0 is the program itself. A branch that has ended is in every later round. */
    public List<List<Node>> rounds() {
        return rounds;
    }

    /** The branch's probability, or what a user's monad says of it; else empty. */
    public String label(Node node) {
        return labels.getOrDefault(node, weighs ? Fractions.print(node.branch().weight()) : "");
    }

    public Optional<Outcome> outcome(Node node) {
        return Optional.ofNullable(outcomes.get(node));
    }

    /** Those of the last round, in its order. */
    public List<Outcome> outcomes() {
        return added.isPresent()
                ? addedOutcomes
                : last().stream().flatMap(node -> outcome(node).stream()).toList();
    }

    /** The last round's, where the monad has probabilities. */
    public Distribution distribution() {
        Map<Outcome, BigFraction> found = new TreeMap<>(Outcome.IN_PRINTED_ORDER);
        last().forEach(node -> outcome(node)
                .ifPresent(outcome -> found.merge(outcome, node.branch().weight(), BigFraction::add)));
        BigFraction unfinished =
                found.values().stream().reduce(BigFraction.ONE.subtract(rejected), BigFraction::subtract);
        return new Distribution(
                found.entrySet().stream()
                        .map(entry -> new Distribution.Entry(entry.getKey(), entry.getValue()))
                        .toList(),
                rejected,
                unfinished);
    }

    public End end() {
        return end;
    }

    /** Why the trace stops before the program does; empty if it does not. */
    public String endNote() {
        String after = "stopped after " + Wording.count(rounds.size() - 1, "step");
        return switch (end) {
            case FINISHED -> "";
            case STEPS -> after + "; for more, give --steps";
            case ENOUGH -> after + ", with the outcomes that were asked for";
            case TOO_WIDE -> after + ": the next has more than " + Limits.grouped(MOST_BRANCHES) + " branches";
            case STOPPED -> after + ": out of time, or interrupted";
        };
    }
}
