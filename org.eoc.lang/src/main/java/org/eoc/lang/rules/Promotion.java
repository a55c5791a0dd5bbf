package org.eoc.lang.rules;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.TypeVariable;

/** (sub-var-call), over and over: follows variable call-effects through the bounds of their receivers. */
final class Promotion {
    private final Signatures signatures;
    private final Simplification simplification;

    Promotion(Signatures signatures, Simplification simplification) {
        this.signatures = signatures;
        this.simplification = simplification;
    }

    /**
     * The magic call-effects that this one may turn out to be, leaving out whatever is settled on the way. Empty if
     * they keep growing.
     */
    Optional<Effect> of(CallEffect root, Predicate<CallEffect> isSettled) {
        EffectGraph graph = new EffectGraph(root, call -> {
            if (isSettled.test(call)) {
                return Optional.of(Effect.PURE);
            }
            return call.receiver() instanceof TypeVariable variable
                    ? Optional.of(Effect.of(call.withReceiver(variable.bound())))
                    : simplification.stepAbove(call, root);
        });
        if (!graph.isComplete()) {
            return Optional.empty();
        }
        return Optional.of(graph.hasCycleThrough(this::restsOnItself) ? Effect.ANY : graph.leaves());
    }

    /**
     * A cycle adds nothing where each step of it holds for all type arguments, as an override must. A bound that
     * names its own variable is met by one type at a time: every function is an {@code F <: () -> Int ! F.apply}.
     */
    private boolean restsOnItself(CallEffect call) {
        return call.receiver() instanceof TypeVariable
                && signatures.method(call.receiver(), call.method()).stream()
                        .map(MethodSignature::type)
                        .flatMap(type ->
                                Stream.concat(type.typeParameters().stream(), type.effect().freeVariables().stream()))
                        .anyMatch(Promotion::isInItsOwnBound);
    }

    private static boolean isInItsOwnBound(TypeVariable variable) {
        Traverser<TypeVariable> bounds =
                Traverser.forGraph(other -> other.bound().freeVariables());
        return Iterables.contains(bounds.breadthFirst(variable.bound().freeVariables()), variable);
    }
}
