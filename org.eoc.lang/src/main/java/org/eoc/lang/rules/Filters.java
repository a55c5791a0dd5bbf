package org.eoc.lang.rules;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;

/** The figure "Filters", with repairs 1 to 3. */
public final class Filters {
    private final Signatures signatures;
    private final Simplification simplification;
    private final Subtyping subtyping;

    Filters(Signatures signatures, Simplification simplification, Subtyping subtyping) {
        this.signatures = signatures;
        this.simplification = simplification;
        this.subtyping = subtyping;
    }

    /** Applies the clause filters to a simplified effect. The caller adds the final effect. */
    public Filtered apply(Effect effect, List<ClauseFilter> clauses) {
        Search search = new Search(clauses);
        return new Filtered(search.filter(effect), search.added);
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
        return subtyping.liftedTo(upper.declaration(), lower).stream()
                .anyMatch(lifted -> IntStream.range(0, upper.arguments().size())
                        .allMatch(i -> mayBeEqual(
                                lifted.arguments().get(i), upper.arguments().get(i))));
    }

    private boolean mayBeEqual(Type left, Type right) {
        return !left.freeVariables().isEmpty() || !right.freeVariables().isEmpty() || subtyping.areEqual(left, right);
    }

    /** Repair 3: the type arguments are only upper bounds, so they may go only where effects are covariant. */
    private Effect effectAt(ClauseFilter clause, List<Type> upperBounds) {
        List<TypeVariable> parameters = clause.typeParameters();
        if (parameters.size() != upperBounds.size()) {
            return Effect.INVALID;
        }
        if (!clause.effect().calls().stream().allMatch(call -> isCovariant(call, parameters))) {
            return Effect.ANY;
        }
        return simplification.of(clause.effect().substitute(TypeSubstitution.of(parameters, upperBounds)));
    }

    private boolean isCovariant(CallEffect call, List<TypeVariable> parameters) {
        boolean magic = signatures.isMagic(call);
        return (call.receiver() instanceof TypeVariable || !call.receiver().mentions(parameters))
                && call.typeArguments().stream()
                        .allMatch(argument ->
                                magic && argument instanceof TypeVariable || !argument.mentions(parameters));
    }

    /** Repair 2: what the clause adds if it may catch any instance of its method. */
    private Effect effectAtBounds(ClauseFilter clause) {
        List<TypeVariable> parameters = clause.typeParameters();
        List<Type> bounds = parameters.stream().map(TypeVariable::bound).toList();
        boolean dependent = bounds.stream().anyMatch(bound -> bound.mentions(parameters));
        return dependent && !Collections.disjoint(clause.effect().freeVariables(), parameters)
                ? Effect.ANY
                : effectAt(clause, bounds);
    }

    /** One application of the filter function, gathering what the clauses add. */
    private final class Search {
        private final List<ClauseFilter> clauses;
        private final SortedMap<Integer, Effect> added = new TreeMap<>();
        private final Unfolding unfolding = new Unfolding();
        private final Set<CallEffect> followed = new HashSet<>();

        Search(List<ClauseFilter> clauses) {
            this.clauses = clauses;
        }

        Effect filter(Effect effect) {
            if (effect.isAny()) {
                addEveryClause();
            }
            return effect.flatMap(call -> {
                if (call.isInvalid()) {
                    return Effect.INVALID;
                }
                if (signatures.isMagic(call)) {
                    return isCaught(call) ? Effect.PURE : Effect.of(call);
                }
                follow(call);
                return Effect.of(call);
            });
        }

        /** A clause that may catch adds its effect; one that is sure to also ends the search. */
        private boolean isCaught(CallEffect call) {
            for (int i = 0; i < clauses.size(); i++) {
                ClauseFilter clause = clauses.get(i);
                boolean sure = isSureToCatch(clause.receiver(), clause.method(), call);
                if (sure || mayCatch(clause.receiver(), clause.method(), call)) {
                    added.merge(i, effectAt(clause, call.typeArguments()), Effect::union);
                }
                if (sure) {
                    return true;
                }
            }
            return false;
        }

        /**
         * Repair 2: a variable call-effect may turn out to be anything that its bound allows. A cycle counts as any.
         */
        private void follow(CallEffect call) {
            if (followed.contains(call)) {
                return;
            }
            Type bound = ((TypeVariable) call.receiver()).bound();
            try {
                unfolding.through(call, () -> filter(simplification.of(call.withReceiver(bound))));
            } catch (CyclicEffectException endless) {
                addEveryClause();
            }
            followed.add(call);
        }

        private void addEveryClause() {
            for (int i = 0; i < clauses.size(); i++) {
                added.merge(i, effectAtBounds(clauses.get(i)), Effect::union);
            }
        }
    }
}
