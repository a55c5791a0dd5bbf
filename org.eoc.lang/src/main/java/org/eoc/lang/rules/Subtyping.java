package org.eoc.lang.rules;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.Span;

/**
 * The figure "Subtyping and subeffecting", as an algorithm: transitivity is built into the rules, and
 * {@link Goals} does the search.
 */
public final class Subtyping {
    private final Signatures signatures;
    private final Simplification simplification;
    private final Promotion promotion;
    private final boolean strict;
    private final Goals goals = new Goals();
    private final Subtyping wary;

    Subtyping(Signatures signatures, Simplification simplification, Promotion promotion, boolean strict) {
        this(signatures, simplification, promotion, strict, false);
    }

    private Subtyping(
            Signatures signatures, Simplification simplification, Promotion promotion, boolean strict, boolean isWary) {
        this.signatures = signatures;
        this.simplification = simplification;
        this.promotion = promotion;
        this.strict = strict;
        this.wary = isWary ? this : new Subtyping(signatures, simplification, promotion, strict, true);
    }

    /** The same rules for the checks of bounds and overrides, which must not take those for granted (repair 6). */
    public Subtyping wary() {
        return wary;
    }

    /**
     * The answer to a question put to these rules, or nothing if effects or types kept growing. Put directly, such a
     * question is answered no, which is safe only where a no refuses the program.
     */
    Optional<Boolean> answer(BooleanSupplier question) {
        return goals.answer(question);
    }

    /** The same, where there must be an answer. The wording goes on from "cannot tell whether". */
    public boolean decide(BooleanSupplier question, Supplier<Span> place, Supplier<String> wording) {
        return answer(question)
                .orElseThrow(() -> new LimitReached(
                        place.get(),
                        "cannot tell whether " + wording.get() + ": these types keep growing as they are compared"));
    }

    public boolean isSubtype(Type sub, Type sup) {
        if (sub == InvalidType.INSTANCE || sup == InvalidType.INSTANCE) {
            return !strict;
        }
        // (sub-refl-var), (sub-refl-ntype)
        if (sub.equals(sup)) {
            return true;
        }
        // A type variable is below its bound.
        if (sub instanceof TypeVariable variable) {
            return isSubtype(variable.bound(), sup);
        }
        if (!(sup instanceof ObjectType required)) {
            return false;
        }
        // A type with no types in it leads to no further goal.
        BooleanSupplier rule = () -> subObj((ObjectType) sub, required);
        return required.isTop() || (required.size() == 1 ? rule.getAsBoolean() : goals.decide(sub, sup, rule));
    }

    /** Two types are equal if each is below the other. */
    public boolean areEqual(Type left, Type right) {
        return isSubtype(left, right) && isSubtype(right, left);
    }

    public boolean areEqual(List<Type> left, List<Type> right) {
        return pairwise(left, right, this::areEqual);
    }

    public boolean areEqual(MethodType left, MethodType right) {
        return refines(left, right) && refines(right, left);
    }

    /** (sub-obj) and (sub-ntypes-right). The left side offers its whole signature. */
    private boolean subObj(ObjectType sub, ObjectType sup) {
        return sup.parents().stream().allMatch(parent -> descends(sub.parents(), parent))
                        && sup.methods().entrySet().stream()
                                .allMatch(method -> subSig(sub, method.getKey(), method.getValue()))
                || !strict && Ancestors.isDamaged(sub);
    }

    /** (sub-ntypes-left) and (sub-ntype). Type arguments are invariant. */
    public boolean descends(List<NominalType> types, NominalType ancestor) {
        for (NominalType type : types) {
            for (NominalType instance : signatures.liftedTo(ancestor.declaration(), type)) {
                if (areEqual(instance.arguments(), ancestor.arguments())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** (sub-sig), for one method. */
    private boolean subSig(ObjectType sub, String name, MethodSignature required) {
        return signatures
                .method(sub, name)
                .filter(offered ->
                        hasKind(sub, name, offered.kind(), required.kind()) && refines(offered.type(), required.type()))
                .isPresent();
    }

    /**
     * Kinds are ordered by def ≤ abs alone. A method that two parents define is abs, yet the type is below either
     * parent.
     */
    private static boolean hasKind(ObjectType sub, String name, Kind offered, Kind required) {
        if (offered == Kind.ABS && required == Kind.DEF) {
            return Ancestors.define(sub.parents(), name);
        }
        return offered == required || offered == Kind.DEF && required == Kind.ABS;
    }

    /** (sub-mtypeff) and (sub-typeff). */
    public boolean refines(MethodType sub, MethodType sup) {
        if (!sub.hasShapeOf(sup)) {
            return false;
        }
        // Fresh variables, since either side's may be free in the other.
        MethodType own = sub.typeParameters().isEmpty() ? sub : sub.renamed(TypeSubstitution.EMPTY);
        MethodType required = sup.instantiate(own.typeParameters());
        return haveSameInputs(own, sup)
                && isSubtype(own.result(), required.result())
                && isSubeffect(own.effect(), required.effect());
    }

    /**
     * Whether the bounds and the parameter types are equal. Elaboration also asks that the {@code data} marks agree.
     */
    public boolean haveSameInputs(MethodType left, MethodType right) {
        List<TypeVariable> variables = left.typeParameters();
        return left.hasShapeOf(right)
                && (strict || left.hasMarksOf(right))
                && haveSameBounds(left, right)
                && areEqual(left.parameters(), right.instantiate(variables).parameters());
    }

    /** Repair 7: under the left's variables, the right's bounds may look equal and yet allow more. */
    private boolean haveSameBounds(MethodType left, MethodType right) {
        List<Type> own = left.boundsAt(left.typeParameters());
        List<Type> others = right.boundsAt(left.typeParameters());
        if (own.equals(others)) {
            return true;
        }
        List<Type> given = List.copyOf(right.renamed(TypeSubstitution.EMPTY).typeParameters());
        return areEqual(own, others) && pairwise(given, left.boundsAt(given), wary::isSubtype);
    }

    /** (sub-empty), (sub-top) and (sub-union-left). */
    public boolean isSubeffect(Effect sub, Effect sup) {
        if (sub.isPure() || sup.isAny() || !sub.isAny() && sup.calls().containsAll(sub.calls())) {
            return true;
        }
        if (wary == this && !sup.isInvalid() && sup.calls().stream().anyMatch(signatures::unfolds)) {
            Set<CallEffect> rest = Sets.difference(sub.calls(), sup.calls());
            return isWithinPlainly(sub.isAny() ? sub : Effect.of(rest), Cuts.of(sup, signatures, simplification, this));
        }
        return isWithinPlainly(sub, sup);
    }

    private boolean isWithinPlainly(Effect sub, Effect sup) {
        Approximation allowed = simplification.approximate(sup);
        if (allowed.lower().isAny() || allowed.lower().isInvalid()) {
            return true;
        }
        Approximation raised = simplification.approximate(sub);
        if (isWithin(raised.upper(), allowed.lower())) {
            return true;
        }
        if (raised.isExact() && allowed.isExact()) {
            return false;
        }
        // What keeps growing is still below itself.
        Set<CallEffect> rest = Sets.difference(sub.calls(), sup.calls());
        if (rest.size() < sub.calls().size()) {
            return isSubeffect(Effect.of(rest), sup);
        }
        return isWithin(raised.lower(), allowed.upper()) && goals.giveUp();
    }

    private boolean isWithin(Effect lower, Effect upper) {
        return upper.isAny() || !lower.isAny() && lower.calls().stream().allMatch(call -> isWithin(call, upper));
    }

    /** (sub-union-right), or else (sub-var-call). */
    private boolean isWithin(CallEffect call, Effect upper) {
        return isAmong(call, upper)
                || call.receiver() instanceof TypeVariable
                        && promotion
                                .of(call, other -> !other.equals(call) && isAmong(other, upper))
                                .map(Effect::isPure)
                                .orElseGet(goals::giveUp);
    }

    private boolean isAmong(CallEffect call, Effect upper) {
        return call.isInvalid()
                || upper.calls().contains(call)
                || upper.calls().stream().anyMatch(candidate -> subCall(call, candidate));
    }

    /** (sub-mgc-call) for a magic method. For any other, X.m[T…] ≤ Y.m[T…] if X ≤ Y. */
    private boolean subCall(CallEffect sub, CallEffect sup) {
        return sub.method().equals(sup.method())
                && goals.insideCall(() -> isSubtype(sub.receiver(), sup.receiver())
                        && pairwise(
                                sub.typeArguments(),
                                sup.typeArguments(),
                                signatures.isMagic(sup) ? this::isSubtype : this::areEqual));
    }

    /** The part of the effect that the allowed one does not cover. */
    public Effect uncovered(Effect effect, Effect allowed) {
        return simplification.above(effect).atoms().stream()
                .filter(atom -> !isSubeffect(atom, allowed))
                .reduce(Effect.PURE, Effect::union);
    }

    /** The same effect without the call-effects that the others cover. */
    public Effect minimal(Effect effect) {
        if (effect.calls().size() < 2 || effect.isInvalid()) {
            return effect;
        }
        List<CallEffect> kept = new ArrayList<>(effect.calls());
        for (int i = kept.size() - 1; i >= 0; i--) {
            CallEffect candidate = kept.remove(i);
            if (kept.isEmpty() || !isWithin(candidate, Effect.of(kept))) {
                kept.add(i, candidate);
            }
        }
        return Effect.of(kept);
    }

    private static boolean pairwise(List<Type> left, List<Type> right, BiPredicate<Type, Type> relation) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!relation.test(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }
}
