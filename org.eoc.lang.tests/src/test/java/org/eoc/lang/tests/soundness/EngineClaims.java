package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.fast.FastEngine;
import org.eoc.lang.monad.Frontier;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.reference.Branch;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunListener;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Runs;

/** What must hold of the two engines, on every well-typed program. */
final class EngineClaims {
    private static final List<MonadStack> MONADS = List.of(
            Claims.LIST,
            Claims.DISTRIBUTION,
            MonadStack.of(Layer.SAMPLE, Layer.EXCEPTION, Layer.STATE, Layer.IO),
            MonadStack.of(Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT));
    private static final int MOST_UNMERGED_STEPS = 50_000;
    private static final BigFraction PRECISION = BigFraction.of(1, 50);

    /**
     * How many times the branches of the plain model on the reference engine a run may have. The fast engine counts
     * them at other moments. On the reference engine cells take steps, which spreads branches over more of them.
     */
    private static final Map<String, Integer> LEEWAY = Map.of("fast", 4, "reference", 12);

    private EngineClaims() {}

    /** What a run gave. */
    private record Ran(RunResult result, List<String> lines, String printed) {
        Distribution distribution() {
            return result.distribution().orElseThrow();
        }
    }

    /** For a program that ends. */
    static void hold(CheckedProgram program) {
        for (MonadStack monad : MONADS) {
            Ran reference = run(program, monad, "reference", Map.of(), branches -> {});
            Ran fast = run(program, monad, "fast", Map.of(), branches -> {});
            assertEquals(reference.lines(), fast.lines(), () -> "the engines differ under " + monad);
            assertEquals(reference.printed(), fast.printed(), () -> "the engines print differently under " + monad);
            if (monad.has(Layer.DISTRIBUTION)) {
                mergingChangesNothing(program, reference.distribution());
                if (reference.distribution().rejected().signum() > 0
                        && !reference.distribution().entries().isEmpty()) {
                    Runs.ENGINES.forEach(engine -> approximate(program, engine, branches -> {}));
                }
            }
        }
    }

    /** For a model that may not end: all runs close in on one distribution, and none keeps far more branches apart. */
    static void hold(Models.Model model) {
        CheckedProgram plain = Programs.valid(model.plain());
        CheckedProgram withLostCells = Programs.valid(model.withLostCells());
        AtomicLong widest = new AtomicLong(1);
        Distribution expected =
                approximate(plain, "reference", branches -> widest.accumulateAndGet(branches, Math::max));
        for (CheckedProgram program : List.of(plain, withLostCells)) {
            for (String engine : program == plain ? List.of("fast") : Runs.ENGINES) {
                String excess = "the " + engine + " engine keeps too many branches apart"
                        + (program == plain ? "" : ", with lost cells");
                Distribution found = approximate(
                        program, engine, branches -> assertTrue(branches <= LEEWAY.get(engine) * widest.get(), excess));
                couldGrowInto(found, expected);
                couldGrowInto(expected, found);
            }
        }
    }

    /** The sum over all paths, each followed alone. */
    private static void mergingChangesNothing(CheckedProgram program, Distribution merged) {
        Machine machine = new Machine(Runs.request(program, Claims.DISTRIBUTION, Map.of()), () -> {});
        Map<String, BigFraction> sums = new HashMap<>();
        Deque<Line<Branch>> paths = new ArrayDeque<>(List.of(Line.of(machine.start(), BigFraction.ONE)));
        for (int steps = 0; !paths.isEmpty() && steps < MOST_UNMERGED_STEPS; steps++) {
            Line<Branch> path = paths.pop();
            Branch branch = path.task().orElseThrow();
            if (branch.running().isPresent()) {
                Frontier<Branch, ?> alone = new Frontier<>(Claims.DISTRIBUTION.monad(), Branch.class, branch, () -> {});
                alone.keep(List.of(path));
                alone.stepAll(machine::step);
                alone.observe().forEach(paths::push);
            } else {
                sums.merge(machine.outcome(branch).orElseThrow().text(), path.weight(), BigFraction::add);
            }
        }
        if (paths.isEmpty()) {
            assertEquals(sums, weights(merged), "merging changed the distribution");
        }
    }

    /** A run with {@code --normalize --precision} must print less than that much as unfinished. */
    static Distribution approximate(CheckedProgram program, String engine, LongConsumer onRound) {
        Map<String, String> options = Map.of("precision", Fractions.print(PRECISION), "normalize", "true");
        Distribution found =
                run(program, Claims.DISTRIBUTION, engine, options, onRound).distribution();
        assertTrue(
                assertDoesNotThrow(() -> found.normalizedIf(true)).unfinished().compareTo(PRECISION) < 0,
                () -> "the " + engine + " engine stopped short of the precision");
        return found;
    }

    /** The second has enough left unfinished to catch up with the first. */
    private static void couldGrowInto(Distribution first, Distribution second) {
        Map<String, BigFraction> known = weights(second);
        weights(first)
                .forEach((outcome, weight) -> assertTrue(
                        known.getOrDefault(outcome, BigFraction.ZERO)
                                        .add(second.unfinished())
                                        .compareTo(weight)
                                >= 0,
                        () -> "two approximations differ on " + outcome));
    }

    private static Map<String, BigFraction> weights(Distribution distribution) {
        return distribution.entries().stream()
                .collect(Collectors.toMap(entry -> entry.outcome().text(), Distribution.Entry::probability));
    }

    /** The monad need not cover the effect: a call that it cannot interpret ends its branch in {@code (wrong)}. */
    private static Ran run(
            CheckedProgram program,
            MonadStack monad,
            String engine,
            Map<String, String> options,
            LongConsumer onRound) {
        Map<String, String> all = new HashMap<>(options);
        all.put("engine", engine);
        RunRequest request = Runs.request(program, monad, all);
        Engine chosen = Engines.choose(request);
        assertEquals(engine.equals("fast"), chosen instanceof FastEngine, "the run has the other engine");
        Collected collected = (Collected) request.terminal();
        RunResult result = new Run(chosen, request, new RunListener() {
                    @Override
                    public void outcome(Outcome outcome) {
                        collected.outcome(outcome);
                    }

                    @Override
                    public void round(long branches) {
                        onRound.accept(branches);
                    }
                })
                .execute();
        return new Ran(
                result, assertDoesNotThrow(() -> collected.lines(result, request.options())), collected.printed());
    }
}
