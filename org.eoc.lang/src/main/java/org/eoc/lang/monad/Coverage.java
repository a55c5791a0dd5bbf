package org.eoc.lang.monad;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;

/** Holds an effect against a monad before a run, and chooses the monad for {@code auto}. */
public final class Coverage {
    private final Effect effect;
    private final Map<Effect, Span> origins;
    private final Prelude prelude;
    private final List<Monad<?>> available;
    private final Function<Span, String> places;

    /** The origins say where each call-effect comes from; {@code places} words such a place. */
    public Coverage(
            Effect effect,
            Map<Effect, Span> origins,
            Prelude prelude,
            List<Monad<?>> available,
            Function<Span, String> places) {
        this.available = available;
        this.effect = effect;
        this.origins = origins;
        this.prelude = prelude;
        this.places = places;
    }

    /** The monad that the text asks for, provided that it covers the effect. {@code any} passes. */
    public MonadStack resolve(String requested) throws UsageException {
        boolean auto = requested.strip().equals(MonadStack.AUTO);
        if (auto && !fits(leastOfOthers()) && fitting().size() > 1) {
            throw new UsageException("the effect " + Wording.code(effect) + " is covered by "
                    + Wording.list(fitting(), "and") + "; choose one with --monad");
        }
        MonadStack stack = auto ? least() : MonadStack.parse(requested, available);
        List<String> gaps = effect.calls().stream()
                .filter(call -> !covers(stack, call))
                .map(this::explain)
                .sorted()
                .toList();
        if (!gaps.isEmpty()) {
            MonadStack least = least();
            boolean needsSeveral = effect.calls().stream()
                            .flatMap(this::availableFor)
                            .distinct()
                            .count()
                    > 1;
            throw new UsageException((auto ? "no monad covers" : "the monad `" + stack + "` does not cover")
                    + " the effect " + Wording.code(effect) + String.join("", gaps)
                    + (auto && needsSeveral ? "\n  A run takes only one monad of your own." : "")
                    + (least.clash().isEmpty() && coversAll(least)
                            ? "\n  The monad `" + least + "` covers it all."
                            : ""));
        }
        if (stack.clash().isEmpty()) {
            return stack;
        }
        MonadStack sampling = new MonadStack(BuiltInMonad.PURE, Sets.filter(stack.layers(), layer -> !layer.chooses()))
                .with(Layer.SAMPLE);
        throw new UsageException(
                coversAll(sampling)
                        ? "no monad that `auto` takes covers the effect " + Wording.code(effect)
                                + ": only `io` interprets `Input`, and it cannot branch. Run it with the monad `"
                                + sampling
                                + "`, or handle one of the two with a `try`"
                        : "no monad covers the effect " + Wording.code(effect) + ": "
                                + stack.clash().get());
    }

    /** Each monad that covers the effect, with no more layers than it needs. That of {@code auto} comes first. */
    public List<MonadStack> covering() {
        Stream<MonadStack> builtIn =
                Stream.of(Layer.values()).filter(Layer::chooses).map(MonadStack::of);
        Stream<MonadStack> own = available.stream().map(monad -> new MonadStack(monad, Set.of()));
        return Streams.concat(Stream.of(least()), builtIn, own)
                .map(this::completed)
                .filter(this::fits)
                .distinct()
                .toList();
    }

    /** That of {@code auto}, with {@code output} for {@code io}: a test has no streams. */
    public MonadStack forTest() throws UsageException {
        MonadStack least = least();
        if (effect.calls().stream().anyMatch(call -> operationOf(call).equals(Optional.of(Operation.READ_LINE)))) {
            throw new UsageException("a test has no input; answer `Input.readLine` with a `try`");
        }
        return resolve(new MonadStack(
                        least.monad(),
                        least.layers().stream()
                                .map(layer -> layer == Layer.IO ? Layer.OUTPUT : layer)
                                .collect(Collectors.toSet()))
                .toString());
    }

    private boolean coversAll(MonadStack stack) {
        return effect.calls().stream().allMatch(call -> covers(stack, call));
    }

    private boolean fits(MonadStack stack) {
        return coversAll(stack) && stack.clash().isEmpty();
    }

    /** A monad in scope is taken where it is the only one that fits. */
    private MonadStack least() {
        MonadStack others = leastOfOthers();
        return fits(others) || fitting().size() != 1 ? others : fitting().get(0);
    }

    /** The monads that are written in EOC and cover the effect, each with the layers that it needs. */
    private List<MonadStack> fitting() {
        return available.stream()
                .filter(monad -> monad.definition().isPresent())
                .map(this::completed)
                .filter(this::fits)
                .toList();
    }

    /** Of the built-in monads and those from the monad path. */
    private MonadStack leastOfOthers() {
        if (effect.isAny()) {
            return MonadStack.of(Layer.EXCEPTION, Layer.STATE, Layer.IO);
        }
        return completed(effect.calls().stream()
                .filter(call -> operationOf(call).isEmpty())
                .flatMap(this::availableFor)
                .filter(monad -> monad.definition().isEmpty())
                .findFirst()
                .orElse(BuiltInMonad.PURE));
    }

    private MonadStack completed(Monad<?> monad) {
        return completed(new MonadStack(monad, Set.of()));
    }

    private MonadStack completed(MonadStack base) {
        Set<Operation> needed = effect.calls().stream()
                .filter(call -> !covers(base, call))
                .flatMap(call -> operationOf(call).stream())
                .collect(Collectors.toSet());
        MonadStack stack = needed.contains(Operation.FLIP) ? base.with(Layer.DISTRIBUTION) : base;
        // In the order of the operations, choice is settled before Console.
        for (Operation operation : Operation.values()) {
            if (needed.contains(operation) && stack.interpreterOf(operation).isEmpty()) {
                boolean streams = operation == Operation.PRINT
                        && (!stack.monad().has(Monad.Trait.BRANCHES) || needed.contains(Operation.READ_LINE));
                stack = stack.with(streams ? Layer.IO : interpreters(operation).get(0));
            }
        }
        return stack;
    }

    private String explain(CallEffect call) {
        List<String> monads = Stream.concat(
                        operationOf(call).stream()
                                .flatMap(operation -> interpreters(operation).stream())
                                .map(Layer::id),
                        availableFor(call).map(Monad::id))
                .toList();
        String remedy = monads.isEmpty()
                ? "no built-in monad interprets it, so handle it with a `try`, or write a `monad` with a `run` for it"
                : "it is interpreted by " + Wording.list(monads, "and");
        return "\n  " + Wording.code(call) + " comes from " + places.apply(origins.get(Effect.of(call))) + "; " + remedy
                + ".";
    }

    private boolean covers(MonadStack stack, CallEffect call) {
        return operationOf(call).flatMap(stack::interpreterOf).isPresent() || interprets(stack.monad(), call);
    }

    private Stream<Monad<?>> availableFor(CallEffect call) {
        return available.stream().filter(monad -> interprets(monad, call));
    }

    private boolean interprets(Monad<?> monad, CallEffect call) {
        return monad.interprets(call.receiver().parents(), call.method(), prelude);
    }

    private static List<Layer> interpreters(Operation operation) {
        return Arrays.stream(Layer.values())
                .filter(layer -> layer.interprets(operation))
                .toList();
    }

    private Optional<Operation> operationOf(CallEffect call) {
        return Operation.of(call.receiver().parents(), call.method(), prelude);
    }
}
