package org.eoc.lang.trace;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.reference.AddedMonadRun;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.Stopped;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.LimitReached;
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
    private final RoundMaker maker;
    private BigFraction rejected = BigFraction.ZERO;
    private End end;
    private String whyStopped = "out of time, or interrupted";

    /** Why a trace goes no further. */
    public enum End {
        FINISHED,
        STEPS,
        ENOUGH,
        TOO_WIDE,
        STOPPED
    }

    /** Reduces for at most that many rounds. {@code checkStop} may throw {@link Stopped} to end it sooner. */
    public Trace(RunRequest request, long mostRounds, Runnable checkStop) {
        this.machine = new Machine(request, checkStop);
        this.request = request;
        this.weighs = request.monad().has(Layer.DISTRIBUTION);
        rounds.add(List.of(root.add(null, machine.start(), List.of(), "")));
        this.maker = request.monad().added().isPresent()
                ? new AddedMonadRounds(AddedMonadRun.of(request, root.first().branch(), checkStop), root.first())
                : new BuiltInRounds(machine, weighs, weight -> rejected = rejected.add(weight));
        try {
            end = reduce(mostRounds, checkStop);
        } catch (Stopped stopped) {
            end = End.STOPPED;
        } catch (LimitReached limit) {
            end = End.STOPPED;
            whyStopped = limit.getMessage();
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
        } while (advance());
        return End.TOO_WIDE;
    }

    private boolean hasEnough() {
        long found = weighs ? distribution().entries().size() : outcomes().size();
        return request.options().limit().filter(limit -> found >= limit).isPresent()
                || weighs && request.options().isPreciseEnough(distribution().unfinished(), rejected);
    }

    private boolean advance() {
        Optional<List<Node>> next = maker.after(last());
        next.ifPresent(round -> {
            round.stream()
                    .filter(node -> node.running().isEmpty())
                    .forEach(node -> outcomes.computeIfAbsent(
                            node, ended -> machine.outcome(ended.branch()).labelled(ended.label())));
            rounds.add(round);
        });
        return next.isPresent();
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
        return weighs ? Fractions.print(node.branch().weight()) : node.label();
    }

    public Optional<Outcome> outcome(Node node) {
        return Optional.ofNullable(outcomes.get(node));
    }

    /** Those of the last round, in its order. */
    public List<Outcome> outcomes() {
        return maker.outcomes(last(), this::outcome);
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
            case STOPPED -> after + ": " + whyStopped;
        };
    }
}
