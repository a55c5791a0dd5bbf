package org.eoc.lang.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/** The figure "Filters", with repairs 1 to 3. */
public final class Filters {
    private final Signatures signatures;
    private final Simplification simplification;
    private final Promotion promotion;
    private final Subtyping subtyping;
    private final WellFormedness wellFormedness;

    Filters(
            Signatures signatures,
            Simplification simplification,
            Promotion promotion,
            Subtyping subtyping,
            WellFormedness wellFormedness) {
        this.signatures = signatures;
        this.simplification = simplification;
        this.promotion = promotion;
        this.subtyping = subtyping;
        this.wellFormedness = wellFormedness;
    }

    /** A body's effect, with all that a clause may meet in it. */
    public Guarded guarded(Effect effect) {
        return new Guarded(effect, reach(effect));
    }

    /** Repair 2: a variable call-effect may turn out to be anything that its bound allows. */
    private Effect reach(Effect effect) {
        return simplification
                .above(effect)
                .flatMap(call -> call.receiver() instanceof TypeVariable
                        ? promotion.of(call, other -> false).orElse(Effect.ANY)
                        : Effect.of(call));
    }

    /** Applies the clause filters. The caller adds the final effect, and simplifies what the clauses add. */
    public Filtered apply(Guarded body, List<ClauseFilter> clauses) {
        Effect passed = simplification
                .asFarAsItEnds(body.effect())
                .flatMap(call -> isCaught(call, clauses) ? Effect.PURE : Effect.of(call));
        Effect reach = reach(body.reach());
        SortedMap<Integer, Effect> added = new TreeMap<>();
        for (int i = 0; reach.isAny() && i < clauses.size(); i++) {
            ClauseFilter clause = clauses.get(i);
            added.put(i, clause.effect().flatMap(raised -> atBounds(raised, clause.typeParameters())));
        }
        for (CallEffect call : reach.calls()) {
            addClausesFor(call, clauses, added);
        }
        return new Filtered(passed, added);
    }

    private boolean isCaught(CallEffect call, List<ClauseFilter> clauses) {
        return signatures.isMagic(call)
                && clauses.stream().anyMatch(clause -> isSureToCatch(clause.receiver(), clause.method(), call));
    }

    /** A clause that may catch adds its effect; one that is sure to also ends the search. */
    private void addClausesFor(CallEffect call, List<ClauseFilter> clauses, Map<Integer, Effect> added) {
        for (int i = 0; i < clauses.size(); i++) {
            ClauseFilter clause = clauses.get(i);
            boolean sure = isSureToCatch(clause.receiver(), clause.method(), call);
            if (sure || mayCatch(clause.receiver(), clause.method(), call)) {
                added.merge(i, effectAt(clause, call.typeArguments()), Effect::union);
            }
            if (sure) {
                return;
            }
        }
    }

    /** The paper's condition: every call with this call-effect is caught by the clause. */
    public boolean isSureToCatch(NominalType receiver, String method, CallEffect call) {
        return method.equals(call.method()) && subtyping.isSubtype(call.receiver(), receiver.asType());
    }

    /** Repair 1: some call with this call-effect may be caught by the clause. */
    public boolean mayCatch(NominalType receiver, String method, CallEffect call) {
        return method.equals(call.method())
                && signatures
                        .nominalFor(call.receiver(), method)
                        .filter(raised -> mayDescend(raised, receiver) || mayDescend(receiver, raised))
                        .isPresent();
    }

    private boolean mayDescend(NominalType lower, NominalType upper) {
        return signatures.liftedTo(upper.declaration(), lower).stream()
                .anyMatch(lifted -> IntStream.range(0, upper.arguments().size())
                        .allMatch(i -> mayBeEqual(
                                lifted.arguments().get(i), upper.arguments().get(i))));
    }

    private boolean mayBeEqual(Type left, Type right) {
        return !left.freeVariables().isEmpty()
                || !right.freeVariables().isEmpty()
                || subtyping.answer(() -> subtyping.areEqual(left, right)).orElse(true);
    }

    /** Where a clause only may catch, the call's type arguments need not meet its bounds, and so may not fit. */
    private Effect effectAt(ClauseFilter clause, List<Type> upperBounds) {
        List<TypeVariable> parameters = clause.typeParameters();
        return clause.effect()
                .flatMap(raised -> at(raised, parameters, upperBounds).orElseGet(() -> atBounds(raised, parameters)));
    }

    /** What a clause's call-effect comes to for any instance of the clause's method. */
    private Effect atBounds(CallEffect raised, List<TypeVariable> parameters) {
        List<Type> bounds = parameters.stream().map(TypeVariable::bound).toList();
        boolean dependent = bounds.stream().anyMatch(bound -> bound.mentions(parameters));
        return dependent && raised.mentions(parameters)
                ? Effect.ANY
                : at(raised, parameters, bounds).orElse(Effect.ANY);
    }

    /**
     * Repair 3: the type arguments are only upper bounds, so they may go only where effects are covariant. Empty if
     * the result is not well formed.
     */
    private Optional<Effect> at(CallEffect raised, List<TypeVariable> parameters, List<Type> upperBounds) {
        if (!raised.mentions(parameters)) {
            return Optional.of(Effect.of(raised));
        }
        if (!isCovariant(raised, parameters)) {
            return Optional.of(Effect.ANY);
        }
        return Optional.of(upperBounds)
                .filter(types -> types.size() == parameters.size())
                .map(types -> raised.substitute(TypeSubstitution.of(parameters, types)))
                .filter(call -> call.isInvalid() || wellFormedness.call(call).isEmpty())
                .map(Effect::of);
    }

    private boolean isCovariant(CallEffect call, List<TypeVariable> parameters) {
        boolean magic = signatures.isMagic(call);
        return (call.receiver() instanceof TypeVariable || !call.receiver().mentions(parameters))
                && call.typeArguments().stream()
                        .allMatch(argument ->
                                magic && argument instanceof TypeVariable || !argument.mentions(parameters));
    }
}
