package org.eoc.lang.monad;

import com.google.common.collect.Sets;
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
    private final List<AddedMonad> available;
    private final Function<Span, String> places;

    /** The origins say where each call-effect comes from; {@code places} words such a place. */
    public Coverage(
            Effect effect,
            Map<Effect, Span> origins,
            Prelude prelude,
            List<AddedMonad> available,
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
        MonadStack stack = auto ? least() : MonadStack.parse(requested, available);
        List<String> gaps = effect.calls().stream()
                .filter(call -> !covers(stack, call))
                .map(this::explain)
                .sorted()
                .toList();
        if (!gaps.isEmpty()) {
            MonadStack least = least();
            boolean leastServes =
                    least.clash().isEmpty() && effect.calls().stream().allMatch(call -> covers(least, call));
            throw new UsageException((auto ? "no monad covers" : "the monad `" + stack + "` does not cover")
                    + " the effect " + Wording.code(effect) + String.join("", gaps)
                    + (auto && needsSeveralAdded() ? "\n  A run takes only one monad from the monad path." : "")
                    + (leastServes ? "\n  The monad `" + least + "` covers it all." : ""));
        }
        if (stack.clash().isPresent() && stack.added().isPresent()) {
            throw new UsageException("no monad covers the effect " + Wording.code(effect) + ": "
                    + stack.clash().get());
        }
        if (stack.clash().isPresent()) {
            throw new UsageException("no monad that `auto` takes covers the effect " + Wording.code(effect)
                    + ": only `io` interprets `Input`, and it " + "cannot branch. Run it with the monad `"
                    + sampling(stack) + "`, or handle one of the two with a `try`");
        }
        return stack;
    }

    private boolean needsSeveralAdded() {
        return effect.calls().stream().flatMap(this::addedFor).distinct().count() > 1;
    }

    private MonadStack least() {
        if (effect.isAny()) {
            return MonadStack.of(Layer.EXCEPTION, Layer.STATE, Layer.IO);
        }
        MonadStack users = new MonadStack(
                Set.of(),
                effect.calls().stream()
                        .filter(call -> operationOf(call).isEmpty())
                        .flatMap(this::addedFor)
                        .findFirst());
        Set<Operation> needed = effect.calls().stream()
                .filter(call -> !covers(users, call))
                .flatMap(call -> operationOf(call).stream())
                .collect(Collectors.toSet());
        MonadStack stack = needed.contains(Operation.FLIP) ? users.with(Layer.DISTRIBUTION) : users;
        // In the order of the operations, choice is settled before Console.
        for (Operation operation : Operation.values()) {
            if (needed.contains(operation) && stack.interpreterOf(operation).isEmpty()) {
                boolean streams =
                        operation == Operation.PRINT && (!stack.branches() || needed.contains(Operation.READ_LINE));
                stack = stack.with(streams ? Layer.IO : interpreters(operation).get(0));
            }
        }
        return stack;
    }

    private static MonadStack sampling(MonadStack stack) {
        return new MonadStack(Sets.filter(stack.layers(), layer -> !layer.chooses()), Optional.empty())
                .with(Layer.SAMPLE);
    }

    private String explain(CallEffect call) {
        List<String> monads = Stream.concat(
                        operationOf(call).stream()
                                .flatMap(operation -> interpreters(operation).stream())
                                .map(Layer::id),
                        addedFor(call).map(AddedMonad::name))
                .toList();
        String remedy = monads.isEmpty()
                ? "no built-in monad interprets it, so handle it with a `try`, or bring a monad of your own on the"
                        + " monad path"
                : "it is interpreted by " + Wording.list(monads, "and");
        return "\n  " + Wording.code(call) + " comes from " + places.apply(origins.get(Effect.of(call))) + "; " + remedy
                + ".";
    }

    private boolean covers(MonadStack stack, CallEffect call) {
        return operationOf(call).flatMap(stack::interpreterOf).isPresent()
                || addedFor(call).anyMatch(monad -> stack.added().equals(Optional.of(monad)));
    }

    private Stream<AddedMonad> addedFor(CallEffect call) {
        return available.stream()
                .filter(monad -> monad.interpreted(call.receiver().parents(), call.method())
                        .isPresent());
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
