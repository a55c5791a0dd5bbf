package org.eoc.lang.testing;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.Coverage;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.reduction.Refutation;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunListener;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.limit.Chain;
import org.eoc.lang.run.limit.Supremum;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;

/** Runs the tests of one program. A test passes if it has an outcome, and all its outcomes are {@code True}. */
public final class TestRunner {
    public static final int DEFAULT_SECONDS = 10;

    private static final Duration QUICK = Duration.ofMillis(500);

    private final CheckedProgram program;
    private final List<Monad<?>> available;
    private final RunOptions options;
    private final Function<Span, String> places;
    private final Explainer explainer;
    private volatile Run current;
    private volatile boolean isInterrupted;

    /**
     * The program has no errors.
     *
     * @param options {@code timeout} and {@code engine}, as for {@link RunOptions#parse}
     */
    public TestRunner(
            CheckedProgram program,
            List<Monad<?>> available,
            Map<String, String> options,
            Function<Span, String> places)
            throws UsageException {
        Map<String, String> given = new HashMap<>(options);
        given.putIfAbsent("timeout", Integer.toString(DEFAULT_SECONDS));
        this.options = RunOptions.parse(given);
        this.program = program.rechecked();
        this.available = program.monadsWith(available);
        this.places = places;
        this.explainer = new Explainer(program);
    }

    /** Cuts the present test short. Any thread may call it. */
    public void interrupt() {
        isInterrupted = true;
        Optional.ofNullable(current).ifPresent(Run::interrupt);
    }

    public boolean isInterrupted() {
        return isInterrupted;
    }

    public TestResult run(Definition test) {
        Stopwatch clock = Stopwatch.createStarted();
        Optional<TestResult.Failure> failure;
        try {
            failure = failureOf(
                    test,
                    new Coverage(test.effect(), test.raised().origins(), program.prelude(), available, places)
                            .forTest());
        } catch (UsageException | MonadFault refused) {
            failure = Optional.of(new TestResult.Failure(refused.getMessage()));
        }
        return new TestResult(test, clock.elapsed(), failure);
    }

    private Optional<TestResult.Failure> failureOf(Definition test, MonadStack stack) {
        Variable result = Variable.temporary();
        Call verdict = new Call(
                program.prelude().object(Refutation.OWNER), "verdict", List.of(), List.of(result), test.span());
        Watch watch = decide(
                new Do(test.body(), new Sequel(result, program.prelude().boolType(), verdict), test.span()), stack);
        if (watch.failed == null) {
            return whyUnfinished(watch).map(TestResult.Failure::new);
        }
        Optional<TestResult.Failure> explained = isInterrupted
                ? Optional.empty()
                : explainer.explain(
                        test,
                        stack,
                        (term, searching) ->
                                Optional.ofNullable(watch(term, searching, options, Engines::choose).failed),
                        // Where it goes wrong again, the place and the monad are those of the search.
                        again -> reasonOf(
                                again.fault().isPresent()
                                                && watch.failed.fault().isPresent()
                                        ? watch.failed
                                        : again));
        return explained.or(() -> Optional.of(
                new TestResult.Failure(reasonOf(watch.failed), List.of(), watch.failed.output(), Optional.empty())));
    }

    private String reasonOf(Outcome outcome) {
        return switch (outcome.status()) {
            case VALUE -> "it is " + outcome.value();
            case RAISED -> "it raised " + outcome.value();
            case WRONG ->
                outcome.fault()
                        .map(fault -> "it went wrong at " + places.apply(fault.site()) + ": " + fault.message())
                        .orElseThrow();
        };
    }

    private Optional<String> whyUnfinished(Watch watch) {
        return switch (watch.result.stop()) {
            case DONE ->
                watch.result
                        .distribution()
                        .map(Distribution::diverges)
                        .filter(chance -> chance.signum() > 0)
                        .map(chance -> "it diverges"
                                + (chance.equals(BigFraction.ONE)
                                        ? ""
                                        : " with probability " + Fractions.print(chance)))
                        .or(() -> Optional.of("it has no outcome: every branch was rejected")
                                .filter(any -> !watch.hasOutcome));
            case TIMEOUT -> Optional.of("it did not finish in time; --timeout gives it more");
            case INTERRUPT -> Optional.of("it was interrupted");
            case OUT_OF_MEMORY -> Optional.of("it ran out of memory");
            case LIMIT_EXCEEDED ->
                watch.result.limit().map(limit -> places.apply(limit.span()) + ": " + limit.message());
        };
    }

    /**
     * A test that is slow may be one that loops. So after a short run its exact limit is sought, and only if there is
     * none does it run again, with the time that is left.
     */
    private Watch decide(Computation term, MonadStack stack) {
        Duration all = options.timeout().orElseThrow();
        if (!stack.isBuiltIn() || stack.monad().has(Monad.Trait.WEIGHS)) {
            return watch(term, stack, options, Engines::choose);
        }
        Stopwatch clock = Stopwatch.createStarted();
        Watch quick = watch(term, stack, options.within(Comparators.min(QUICK, all.dividedBy(8))), Engines::choose);
        if (quick.failed != null || quick.result.stop() != RunResult.Stop.TIMEOUT) {
            return quick;
        }
        MonadStack weighing = MonadStack.of(Layer.DISTRIBUTION, Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT);
        Watch exact = watch(
                term,
                weighing,
                options.within(Comparators.min(QUICK.multipliedBy(4), all.dividedBy(4))),
                first -> (request, recorder) ->
                        Supremum.alone(((Chain.Source) Engines.choose(first)).chain(request, recorder), recorder));
        return exact.result.unfinished()
                ? watch(term, stack, options.within(all.minus(clock.elapsed())), Engines::choose)
                : exact;
    }

    private Watch watch(Computation term, MonadStack stack, RunOptions bounds, Function<RunRequest, Engine> engines) {
        RunRequest request =
                new RunRequest(term, program.prelude(), stack, bounds, new Dice(0), new Collected(stack), true);
        Watch watch = new Watch();
        current = new Run(engines.apply(request), request, watch);
        if (isInterrupted) {
            current.interrupt();
        }
        watch.result = current.execute();
        watch.look(watch.result.distribution());
        return watch;
    }

    /** Ends a run at its first outcome that is not {@code True}. */
    private final class Watch implements RunListener {
        private volatile Outcome failed;
        private volatile boolean hasOutcome;
        private RunResult result;

        @Override
        public void outcome(Outcome outcome) {
            hasOutcome = true;
            if (failed == null
                    && !(outcome.status() == Outcome.Status.VALUE
                            && outcome.value().equals("True"))) {
                failed = outcome;
                current.interrupt();
            }
        }

        @Override
        public void progress(Progress progress) {
            look(progress.soFar().get());
        }

        void look(Optional<Distribution> distribution) {
            distribution.ifPresent(found -> found.entries().forEach(entry -> outcome(entry.outcome())));
        }
    }
}
