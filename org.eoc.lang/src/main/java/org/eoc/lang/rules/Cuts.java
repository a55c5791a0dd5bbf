package org.eoc.lang.rules;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/**
 * Repair 6: the simplification of an effect in which each type argument gives no more than its bound allows. Where the
 * arguments meet their bounds that is the plain simplification, so it matters only while that is being checked.
 */
final class Cuts {
    private static final int MOST_CALLS = 100_000;
    private static final int CALLS_PER_LEVEL = 16;
    private final Signatures signatures;
    private final Simplification simplification;
    private final Subtyping subtyping;

    /**
     * A stand-in is a variable with its parameter's bound. It takes the place of the argument, and keeps that bound.
     */
    private final Map<TypeVariable, Argument> standIns = new HashMap<>();

    private final Map<CallEffect, Opening> open = new HashMap<>();
    /** The call-effects with stand-ins whose bounds are being applied, or that have come round through a bound. */
    private final Set<CallEffect> applied = new HashSet<>();
    /** Of those without stand-ins, the ones that led back to none around them. */
    private final Map<CallEffect, Effect> known = new HashMap<>();

    private int outermostMet = Integer.MAX_VALUE;
    private int tallest;
    private int entered;
    private long callsLeft;

    /** A call-effect that is being unfolded: how many others were, and how many bounds had been entered. */
    private record Opening(int depth, int entered) {}

    /** As it was passed, which may be with stand-ins, and without them. */
    private record Argument(Type passed, Type plain) {}

    private Cuts(Signatures signatures, Simplification simplification, Subtyping subtyping, CallEffect root) {
        this.signatures = signatures;
        this.simplification = simplification;
        this.subtyping = subtyping;
        this.tallest = root.height() + Unfolding.MOST_GROWTH;
        this.callsLeft = MOST_CALLS + (long) CALLS_PER_LEVEL * root.height();
    }

    /** Of a call-effect that keeps growing, only the part that is found. */
    static Effect of(Effect effect, Signatures signatures, Simplification simplification, Subtyping subtyping) {
        return effect.flatMap(call -> new Cuts(signatures, simplification, subtyping, call).of(call));
    }

    private Effect of(CallEffect call) {
        if (call.receiver() instanceof TypeVariable variable && standIns.containsKey(variable)) {
            return cut(call, variable);
        }
        CallEffect plain = call.substitute(erasure(Effect.of(call).freeVariables()));
        Optional<MethodType> method = signatures
                .method(call.receiver(), call.method())
                .filter(found -> !found.isMagic() && call.receiver() instanceof ObjectType)
                .map(MethodSignature::type)
                .filter(type ->
                        type.typeParameters().size() == call.typeArguments().size());
        if (method.isEmpty()) {
            return simplification.approximate(Effect.of(plain)).lower();
        }
        if (open.containsKey(plain)) {
            return again(call, open.get(plain));
        }
        if (known.containsKey(call)) {
            return known.get(call);
        }
        if (plain.height() > tallest
                && simplification.approximate(Effect.of(plain)).isExact()) {
            tallest = plain.height() + Unfolding.MOST_GROWTH;
        }
        return plain.height() > tallest || callsLeft-- <= 0 ? Effect.PURE : unfold(call, plain);
    }

    private Effect unfold(CallEffect call, CallEffect plain) {
        int depth = open.size();
        int metBefore = outermostMet;
        outermostMet = Integer.MAX_VALUE;
        open.put(plain, new Opening(depth, entered));
        MethodType own = declared((ObjectType) call.receiver(), call.method());
        Effect unfolded = own.effectAt(standInsFor(own.typeParameters(), call.typeArguments()))
                .flatMap(this::of);
        open.remove(plain);
        if (outermostMet >= depth && call.equals(plain)) {
            known.put(call, unfolded);
        }
        outermostMet = Math.min(outermostMet, metBefore);
        return unfolded;
    }

    /**
     * A cycle through unions adds nothing. One through a bound takes nothing away, but the stand-ins that it has picked
     * up on the way still do.
     */
    private Effect again(CallEffect call, Opening first) {
        outermostMet = Math.min(outermostMet, first.depth());
        if (first.entered() == entered) {
            return Effect.PURE;
        }
        if (callsLeft-- <= 0 || !applied.add(call)) {
            return callsLeft < 0 ? Effect.PURE : Effect.ANY;
        }
        Effect allowed = simplification.above(Effect.of(call)).flatMap(this::of);
        applied.remove(call);
        return allowed;
    }

    /** What the argument raises, as far as its bound allows that. */
    private Effect cut(CallEffect call, TypeVariable standIn) {
        Argument argument = standIns.get(standIn);
        Effect raised = of(call.withReceiver(argument.passed()));
        Type bound = standIn.bound();
        if (raised.isPure()
                || signatures
                        .method(bound, call.method())
                        .filter(method -> !method.isMagic())
                        .isEmpty()
                || argument.plain() instanceof TypeVariable
                        && !raised.isAny()
                        && subtyping.isSubtype(argument.plain(), bound.substitute(erasure(bound.freeVariables())))) {
            return raised;
        }
        if (!applied.add(call)) {
            return raised;
        }
        entered++;
        for (Type above : supertypes(bound, call.method())) {
            raised = raised.isPure() ? raised : within(raised, of(call.withReceiver(above)));
        }
        entered--;
        applied.remove(call);
        return raised;
    }

    /** Generic code may take a variable to any ancestor of its bound, on no other evidence than the inheritance. */
    private Set<Type> supertypes(Type bound, String method) {
        Set<Type> found = new LinkedHashSet<>(List.of(bound));
        Ancestors.of(bound.parents()).stream()
                .filter(ancestor -> ancestor.declaration().methods().containsKey(method))
                .forEach(ancestor -> found.add(ancestor.asType()));
        return found;
    }

    private Effect within(Effect raised, Effect allowed) {
        return raised.isAny()
                ? allowed
                : raised.flatMap(
                        part -> subtyping.isSubeffect(Effect.of(part), allowed) ? Effect.of(part) : Effect.PURE);
    }

    /** The method's type, with stand-ins for the type arguments of each parent on the way to its declaration. */
    private MethodType declared(ObjectType receiver, String name) {
        if (receiver.methods().containsKey(name)) {
            return receiver.methods().get(name).type();
        }
        NominalType parent = signatures.nominalFor(receiver, name).orElseThrow();
        TypeDeclaration declaration = parent.declaration();
        NominalType marked =
                new NominalType(declaration, standInsFor(declaration.typeParameters(), parent.arguments()));
        return declaration.methods().containsKey(name)
                ? signatures.method(marked, name).orElseThrow().type()
                : declared(new ObjectType(marked.parents(), Map.of()), name);
    }

    private List<Type> standInsFor(List<TypeVariable> parameters, List<Type> arguments) {
        List<TypeVariable> fresh = TypeSubstitution.EMPTY.under(parameters).renamed(parameters);
        for (int i = 0; i < fresh.size(); i++) {
            Type passed = arguments.get(i);
            standIns.put(fresh.get(i), new Argument(passed, passed.substitute(erasure(passed.freeVariables()))));
        }
        return List.copyOf(fresh);
    }

    private TypeSubstitution erasure(Set<TypeVariable> variables) {
        return TypeSubstitution.of(
                Maps.toMap(Sets.filter(variables, standIns::containsKey), standIn -> standIns.get(standIn)
                        .plain()));
    }
}
