package org.eoc.lang.run;

import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.UsageException;

/** How far a run goes. An option that is not given is empty. */
public record RunOptions(
        Optional<Long> steps,
        Optional<Long> limit,
        Optional<BigFraction> precision,
        boolean normalize,
        Optional<Integer> decimal,
        Optional<Duration> timeout,
        Optional<Long> seed,
        Optional<Long> samples,
        Optional<EngineKind> engine) {
    private static final int MOST_PLACES = 10_000;

    /** The two ways to run a program. */
    public enum EngineKind {
        REFERENCE,
        FAST
    }

    /** Reads the options from their texts, by their names on the command line. A blank text leaves an option out. */
    public static RunOptions parse(Map<String, String> texts) throws UsageException {
        Map<String, String> given = Maps.filterValues(texts, text -> text != null && !text.isBlank());
        Optional<Duration> timeout = positive(given, "timeout", "a number of seconds above 0")
                .map(seconds -> Duration.ofMillis((long) Math.ceil(seconds.doubleValue() * 1000)));
        Optional<BigFraction> precision =
                positive(given, "precision", "a probability above 0, such as 0.001 or 1/1000");
        if (precision.isPresent() && precision.get().compareTo(BigFraction.ONE) > 0) {
            throw new UsageException("--precision is a probability, so it is at most 1");
        }
        Optional<Long> places = whole(given, "decimal", 1);
        if (places.orElse(0L) > MOST_PLACES) {
            throw new UsageException("--decimal takes at most " + Limits.grouped(MOST_PLACES) + " places");
        }
        return new RunOptions(
                whole(given, "steps", 0),
                whole(given, "limit", 1),
                precision,
                Boolean.parseBoolean(given.get("normalize")),
                places.map(Long::intValue),
                timeout,
                whole(given, "seed", Long.MIN_VALUE),
                whole(given, "samples", 1),
                engine(given.get("engine")));
    }

    private static Optional<Long> whole(Map<String, String> given, String name, long least) throws UsageException {
        String text = given.get(name);
        Optional<Long> number = Optional.ofNullable(text)
                .map(String::strip)
                .map(Longs::tryParse)
                .filter(value -> value >= least);
        if (text != null && number.isEmpty()) {
            throw new UsageException("--" + name + " needs a whole number" + (least < 0 ? "" : " from " + least + " up")
                    + ", not `" + text + "`");
        }
        return number;
    }

    private static Optional<BigFraction> positive(Map<String, String> given, String name, String wanted)
            throws UsageException {
        String text = given.get(name);
        Optional<BigFraction> number =
                Optional.ofNullable(text).flatMap(Fractions::parse).filter(value -> value.signum() > 0);
        if (text != null && number.isEmpty()) {
            throw new UsageException("--" + name + " needs " + wanted + ", not `" + text + "`");
        }
        return number;
    }

    private static Optional<EngineKind> engine(String text) throws UsageException {
        if (text == null) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(EngineKind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new UsageException("--engine is `reference` or `fast`, not `" + text + "`")));
    }

    /** Only the seed and {@code --normalize}, for a run that is stepped by hand. */
    public RunOptions unbounded() {
        return new RunOptions(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                normalize,
                decimal,
                Optional.empty(),
                seed,
                Optional.empty(),
                Optional.empty());
    }

    public RunOptions within(Duration time) {
        return new RunOptions(steps, limit, precision, normalize, decimal, Optional.of(time), seed, samples, engine);
    }

    /** Refuses an option that means nothing in the monad. */
    public void checkAgainst(MonadStack stack) throws UsageException {
        if (!stack.has(Layer.SAMPLE) && (seed.isPresent() || samples.isPresent())) {
            throw new UsageException((samples.isPresent() ? "--samples" : "--seed")
                    + " needs the monad `sample`, but this run has `" + stack + "`");
        }
        if (!weighs(stack.monad()) && (precision.isPresent() || normalize || decimal.isPresent())) {
            throw new UsageException((normalize ? "--normalize" : precision.isPresent() ? "--precision" : "--decimal")
                    + " needs probabilities: the monad `distribution`, or `sample` with --samples. This run has `"
                    + stack + "`");
        }
    }

    /** Whether {@code --precision} is met. It is that of what is printed, so {@code --normalize} comes first. */
    public boolean isPreciseEnough(BigFraction unfinished, BigFraction rejected) {
        return precision
                .map(allowed -> normalize ? allowed.multiply(BigFraction.ONE.subtract(rejected)) : allowed)
                .filter(allowed -> unfinished.compareTo(allowed) < 0)
                .isPresent();
    }

    /** Whether the run is to end before its limit. A timeout only bounds it. */
    public boolean asksForApproximation() {
        return steps.isPresent() || limit.isPresent() || precision.isPresent();
    }

    /** Whether the run's outcomes come with probabilities. */
    public boolean weighs(Monad<?> monad) {
        return monad.has(Monad.Trait.WEIGHS) || samples.isPresent();
    }
}
