package org.eoc.lang.trace;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Stopped;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.search.Rounds;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Wording;

/** The paper's reduction of a monadic configuration, round by round, with the tree that it spans. */
public final class Trace extends Rounds {
    /** No one reads a round with more branches. */
    public static final int MOST_BRANCHES = 2_000;

    private final Machine machine;
    private final RunRequest request;
    private final ReductionTree tree;
    private final List<List<Node>> rounds = new ArrayList<>();
    private final Map<Node, Outcome> ofNodes = new HashMap<>();
    private List<Outcome> outcomes = List.of();
    private BigFraction rejected = BigFraction.ZERO;
    private Rounds.End end;
    private String whyStopped = "out of time, or interrupted";

    /** Reduces for at most that many rounds. {@code checkStop} may throw {@link Stopped} to end it sooner. */
    public Trace(RunRequest request, long mostRounds, Runnable checkStop) {
        this.machine = new Machine(request, checkStop);
        this.request = request;
        this.tree = new ReductionTree(machine, request, checkStop);
        rounds.add(List.of(root().first()));
        try {
            end = reduce(mostRounds);
        } catch (Stopped stopped) {
            end = End.STOPPED;
        } catch (LimitReached limit) {
            end = End.STOPPED;
            whyStopped = limit.getMessage();
        } catch (OutOfMemoryError | StackOverflowError | ArithmeticException full) {
            // BigInteger throws ArithmeticException for a number too large to hold.
            tree.release();
            end = End.STOPPED;
            whyStopped = "out of memory";
        }
    }

    @Override
    protected boolean isRunning() {
        return !last().stream().allMatch(ofNodes::containsKey);
    }

    @Override
    protected boolean hasEnough() {
        long found = weighs() ? distribution().entries().size() : outcomes.size();
        return request.options().limit().filter(limit -> found >= limit).isPresent()
                || weighs() && request.options().isPreciseEnough(distribution().unfinished(), rejected);
    }

    @Override
    protected long advance(long taken, long left) {
        Optional<List<Line<Node>>> next = tree.growAll(MOST_BRANCHES);
        next.ifPresent(lines -> {
            // Showing a value may never end.
            rejected = tree.rejected();
            outcomes = lines.stream().flatMap(line -> outcomeOf(line).stream()).toList();
            rounds.add(lines.stream().flatMap(line -> line.task().stream()).toList());
        });
        return next.isPresent() ? 1 : 0;
    }

    private Optional<Outcome> outcomeOf(Line<Node> line) {
        Optional<Outcome> outcome = Outcome.of(line, node -> outcome(node).or(() -> machine.outcome(node.branch())));
        line.task().ifPresent(node -> outcome.ifPresent(found -> ofNodes.put(node, found)));
        return outcome;
    }

    private List<Node> last() {
        return Iterables.getLast(rounds);
    }

    public MonadStack stack() {
        return request.stack();
    }

    public boolean weighs() {
        return request.monad().has(Monad.Trait.WEIGHS);
    }

    public Segment root() {
        return tree.root();
    }

    /** Round 0 is the program itself. A branch that has ended is in every later round. */
    public List<List<Node>> rounds() {
        return rounds;
    }

    /** The branch's probability, or else what the monad says of it. */
    public String label(Node node) {
        return weighs() ? Fractions.print(node.weight()) : node.label();
    }

    public Optional<Outcome> outcome(Node node) {
        return Optional.ofNullable(ofNodes.get(node));
    }

    /** Those of the last round, in its order. One that the monad has ended itself has no node. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** The last round's, where the monad has probabilities. */
    public Distribution distribution() {
        Map<Outcome, BigFraction> found = new TreeMap<>(Outcome.IN_PRINTED_ORDER);
        last().forEach(node ->
                outcome(node).ifPresent(outcome -> found.merge(outcome, node.weight(), BigFraction::add)));
        BigFraction unfinished =
                found.values().stream().reduce(BigFraction.ONE.subtract(rejected), BigFraction::subtract);
        return new Distribution(
                found.entrySet().stream()
                        .map(entry -> new Distribution.Entry(entry.getKey(), entry.getValue()))
                        .toList(),
                rejected,
                BigFraction.ZERO,
                unfinished);
    }

    public Rounds.End end() {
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
            case STOPPED -> after + ": " + whyStopped;
        };
    }
}
