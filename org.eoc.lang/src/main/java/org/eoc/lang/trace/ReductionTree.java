package org.eoc.lang.trace;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.monad.Frontier;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.Step;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.Branch;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.RunRequest;

/**
 * The reduction tree of a run that is being watched. It grows from one {@link Frontier}: by a round of all branches for
 * a trace, or by a step of one branch for the debugger. Only the monad knows which branches there are, so each task
 * carries the node that it came from, and is hung there when the monad shows it.
 */
public final class ReductionTree {
    private final Machine machine;
    private final boolean weighs;
    private final Segment root;
    private final boolean drops;
    private Frontier<Tip, ?> frontier;
    /** For {@link #growOne}: the task that the monad holds for each segment, from where the branch last met it. */
    private final Map<Segment, Tip> held = new HashMap<>();
    /** The nodes whose steps have too many alternatives to follow. */
    private final Set<Node> tooWide = new HashSet<>();

    private final List<Node> surfaced = new ArrayList<>();
    /** For {@link #growAll}. */
    private List<Line<Tip>> round;

    /** A branch, as a task of the tree's frontier. */
    private static final class Tip implements Task {
        private final Branch branch;
        /** The node whose step gave the branch, until {@link #isNew} ends; then the branch's own. */
        private Node node;

        private boolean isNew = true;

        Tip(Node from, Branch branch) {
            this.node = from;
            this.branch = branch;
        }

        Tip at(Node own) {
            node = own;
            isNew = false;
            return this;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tip that && branch.equals(that.branch);
        }

        @Override
        public int hashCode() {
            return branch.hashCode();
        }
    }

    public ReductionTree(Machine machine, RunRequest request, Runnable checkStop) {
        Monad<?> monad = request.monad();
        this.root = new Segment(request.showsSugar());
        this.machine = machine;
        this.weighs = monad.has(Monad.Trait.WEIGHS);
        this.drops = monad.has(Monad.Trait.DROPS);
        Branch start = machine.start();
        Tip first = new Tip(null, start).at(root.add(null, Line.of(start, BigFraction.ONE)));
        this.frontier = new Frontier<>(monad, Tip.class, first, checkStop);
        this.round = List.of(Line.of(first, BigFraction.ONE));
        held.put(root, first);
    }

    public Segment root() {
        return root;
    }

    public BigFraction rejected() {
        return frontier.rejected();
    }

    /** Takes a round, and gives its lines. Empty if there are more than that, before equal ones are added up. */
    Optional<List<Line<Node>>> growAll(int most) {
        // A branch that the monad has kept out of sight has no node, so what comes of it hangs at the root.
        frontier.stepAll(tip -> tip.branch.running().isEmpty()
                ? new Step.Next<>(tip)
                : step(tip.isNew ? root.first() : tip.node, tip.branch));
        return frontier.observe(most, line -> {}).map(this::hangRound);
    }

    private List<Line<Node>> hangRound(List<Line<Tip>> lines) {
        Multiset<Node> children = HashMultiset.create(Lists.transform(newIn(lines), line -> tipOf(line).node));
        round.stream()
                .flatMap(line -> line.task().stream())
                .filter(tip -> tip.branch.running().isPresent() && !children.contains(tip.node))
                .forEach(tip -> tip.node.segment().reject());
        Collection<List<Line<Tip>>> groups = weighs && lines.size() > 1
                ? lines.stream()
                        .collect(Collectors.groupingBy(Line::task, LinkedHashMap::new, Collectors.toList()))
                        .values()
                : Lists.partition(lines, 1);
        round = new ArrayList<>();
        List<Line<Node>> nodes = new ArrayList<>();
        for (List<Line<Tip>> group : groups) {
            Line<Tip> line = group.get(0).task().isEmpty()
                    ? group.get(0)
                    : hang(group, tip -> tip.isNew && children.count(tip.node) > 1);
            round.add(line);
            nodes.add(line.map(tip -> tip.node));
        }
        frontier.keep(round);
        return nodes;
    }

    /**
     * Takes the step of a segment's last node, and gives false if it has more alternatives than that. By its laws, the
     * monad need hear only of the calls that it interprets and of each branch's end.
     */
    public boolean growOne(Node node, int most) {
        if (tooWide.contains(node)) {
            return false;
        }
        List<Tip> made = new ArrayList<>();
        Step<Tip> step = step(node, node.branch()).map(tip -> {
            made.add(tip);
            return tip;
        });
        Line<Tip> own = new Line<>(node.label(), node.weight(), Optional.of(held.get(node.segment())));
        if (step instanceof Step.Next<Tip> next) {
            boolean ends = next.task().branch.running().isEmpty();
            if (ends) {
                frontier.stepOne(own, step, most);
            }
            next.task().at(node.segment().add(node, own.map(tip -> next.task().branch)));
            if (ends && drops) {
                adopt(newIn(frontier.observe()), most);
            }
            return true;
        }
        if (!frontier.stepOne(own, step, most)) {
            return false;
        }
        Map<Boolean, List<Line<Tip>>> isOwn =
                newIn(frontier.observe()).stream().collect(Collectors.partitioningBy(line -> tipOf(line).node == node));
        List<Line<Tip>> lines = isOwn.get(true);
        if (lines.size() > most) {
            tooWide.add(node);
            return false;
        }
        // It is a choice even if the monad shows only one of its answers for now.
        boolean isChoice = lines.size() > 1 || drops && made.size() > 1;
        for (Line<Tip> line : lines) {
            Tip tip = tipOf(hang(List.of(line), any -> isChoice));
            held.put(tip.node.segment(), tip);
        }
        if (lines.isEmpty()) {
            node.segment().reject();
        }
        adopt(isOwn.get(false), most);
        return true;
    }

    /** Gives nodes to branches that the monad has kept out of sight until now. */
    private void adopt(List<Line<Tip>> lines, int most) {
        lines.stream()
                .filter(line -> !tooWide.contains(tipOf(line).node))
                .limit(most)
                .forEach(line -> {
                    Tip tip = tipOf(line);
                    Segment segment = new Segment(root.showsSugar());
                    if (tip.node == tip.node.segment().last()) {
                        tip.node.segment().link(line.map(any -> tip.branch), segment, true, weighs);
                    }
                    surfaced.add(segment.add(tip.node, line.map(any -> tip.branch)));
                    held.put(segment, tip.at(segment.first()));
                });
    }

    /** The branches of earlier steps that have come into sight since the last call. */
    public List<Node> takeSurfaced() {
        List<Node> taken = List.copyOf(surfaced);
        surfaced.clear();
        return taken;
    }

    /** Lets the monad's element go, which may be what fills the memory. The tree can then only be read. */
    public void release() {
        frontier = null;
    }

    /** What the monad shows of a run whose branches have been followed, one by one, to these lines. */
    public List<Line<Branch>> observe(List<Line<Branch>> followed) {
        frontier.keep(followed.stream()
                .map(line -> line.map(branch -> new Tip(null, branch)))
                .toList());
        return Lists.transform(frontier.observe(), line -> line.map(tip -> tip.branch));
    }

    private Step<Tip> step(Node from, Branch branch) {
        return machine.step(branch).map(next -> new Tip(from, next));
    }

    /** A monad may hold one task on several lines. It is one branch of the tree, so only its first line is given. */
    private static List<Line<Tip>> newIn(List<Line<Tip>> lines) {
        Set<Tip> seen = Sets.newIdentityHashSet();
        return lines.stream()
                .filter(line ->
                        line.task().filter(tip -> tip.isNew && seen.add(tip)).isPresent())
                .toList();
    }

    /** Gives equal lines one node, and their sum. A choice starts a new segment, and so does a merge. */
    private Line<Tip> hang(List<Line<Tip>> group, Predicate<Tip> isChoice) {
        List<Tip> tips = Lists.transform(group, ReductionTree::tipOf);
        Tip first = tips.stream().filter(tip -> tip.isNew).findFirst().orElse(tips.get(0));
        Line<Tip> sum = group.stream().reduce(Line::plus).orElseThrow();
        Node from = first.node;
        if (group.size() == 1 && !isChoice.test(first)) {
            first.at(first.isNew ? from.segment().add(from, sum.map(tip -> tip.branch)) : from.labelled(sum.label()));
            return sum;
        }
        Segment segment = new Segment(root.showsSugar());
        group.forEach(line -> tipOf(line)
                .node
                .segment()
                .link(line.map(tip -> tip.branch), segment, isChoice.test(tipOf(line)), weighs));
        Tip merged = group.size() == 1 ? first : new Tip(from, merged(tips, first.branch.rules()));
        merged.at(segment.add(from, sum.map(tip -> merged.branch)));
        return sum.map(tip -> merged);
    }

    /** Cells keep their addresses in a trace, unless those are all that the branches differ in. */
    private static Branch merged(List<Tip> equal, List<Rule> rules) {
        Branch first = equal.get(0).branch;
        boolean agree = equal.stream().allMatch(tip -> tip.branch.asItStands().equals(first.asItStands()));
        Branch common = agree ? first : first.collected();
        return new Branch(common.world(), common.configuration(), rules);
    }

    private static Tip tipOf(Line<Tip> line) {
        return line.task().orElseThrow();
    }
}
