package org.eoc.lang.monad;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    private final Function<Span, String> places;

    /** The origins say where each call-effect comes from; {@code places} words such a place. */
    public Coverage(Effect effect, Map<Effect, Span> origins, Prelude prelude, Function<Span, String> places) {
        this.effect = effect;
        this.origins = origins;
        this.prelude = prelude;
        this.places = places;
    }

    /** The monad that the text asks for, provided that it covers the effect. {@code any} passes. */
    public MonadStack resolve(String requested) throws UsageException {
        boolean auto = requested.strip().equals(MonadStack.AUTO);
        MonadStack stack = auto ? least() : MonadStack.parse(requested);
        List<String> gaps = effect.calls().stream()
                .filter(call -> operationOf(call).flatMap(stack::interpreterOf).isEmpty())
                .map(this::explain)
                .sorted()
                .toList();
        if (!gaps.isEmpty()) {
            MonadStack least = least();
            boolean leastServes = least.clash().isEmpty() && effect.calls().stream().allMatch(call -> operationOf(call).isPresent());
            throw new UsageException((auto ? "no monad covers" : "the monad `" + stack + "` does not cover") + " the effect " + Wording.code(effect)
                    + String.join("", gaps) + (leastServes ? "\n  The monad `" + least + "` covers it all." : ""));
        }
        if (stack.clash().isPresent()) {
            throw new UsageException("no monad that `auto` takes covers the effect " + Wording.code(effect) + ": only `io` interprets `Input`, and it "
                    + "cannot branch. Run it with the monad `" + sampling(stack) + "`, or handle one of the two with a `try`");
        }
        return stack;
    }

    private MonadStack least() {
        if (effect.isAny()) {
            return MonadStack.of(Layer.EXCEPTION, Layer.STATE, Layer.IO);
        }
        Set<Operation> needed = effect.calls().stream().flatMap(call -> operationOf(call).stream()).collect(Collectors.toSet());
        MonadStack stack = needed.contains(Operation.FLIP) ? MonadStack.of(Layer.DISTRIBUTION) : MonadStack.of();
        // In the order of the operations, choice is settled before Console.
        for (Operation operation : Operation.values()) {
            if (needed.contains(operation) && stack.interpreterOf(operation).isEmpty()) {
                boolean streams = operation == Operation.PRINT && (!stack.branches() || needed.contains(Operation.READ_LINE));
                stack = stack.with(streams ? Layer.IO : interpreters(operation).get(0));
            }
        }
        return stack;
    }

    private static MonadStack sampling(MonadStack stack) {
        return new MonadStack(Sets.filter(stack.layers(), layer -> !layer.chooses())).with(Layer.SAMPLE);
    }

    private String explain(CallEffect call) {
        String remedy = operationOf(call)
                .map(operation -> "it is interpreted by " + Wording.list(interpreters(operation), "and"))
                .orElse("no built-in monad interprets it, so handle it with a `try`");
        return "\n  " + Wording.code(call) + " comes from " + places.apply(origins.get(Effect.of(call))) + "; " + remedy + ".";
    }

    private static List<Layer> interpreters(Operation operation) {
        return Arrays.stream(Layer.values()).filter(layer -> layer.interprets(operation)).toList();
    }

    private Optional<Operation> operationOf(CallEffect call) {
        return Operation.of(call.receiver().parents(), call.method(), prelude);
    }
}
