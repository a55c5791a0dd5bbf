package org.eoc.lang.ide.info;

import java.util.List;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.rules.Rules;

/** Words an effect as a person would: without the type arguments that are only the bounds. */
public final class EffectText {
    private final Rules rules = new Rules();

    /** The effect for display: a large one is abridged. */
    public String of(Effect effect) {
        return shortest(effect).toString();
    }

    public Effect shortest(Effect effect) {
        Effect least = rules.subtyping().minimal(rules.simplification().above(effect));
        return least.flatMap(
                call -> Effect.of(isAtBounds(call) ? new CallEffect(call.receiver(), call.method(), List.of()) : call));
    }

    private boolean isAtBounds(CallEffect call) {
        return rules.signatures()
                .method(call.receiver(), call.method())
                .filter(method -> method.isMagic()
                        && TypeSubstitution.EMPTY
                                .boundsOf(method.type().typeParameters())
                                .equals(call.typeArguments()))
                .isPresent();
    }
}
