package org.eoc.lang.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;

/** The conditions of the symmetric sum, which joins parents, and of the right-preferential sum, which overrides. */
public final class SignatureSums {
    private final Signatures signatures;
    private final Subtyping subtyping;

    SignatureSums(Signatures signatures, Subtyping subtyping) {
        this.signatures = signatures;
        this.subtyping = subtyping.wary();
    }

    /** The methods on which the symmetric sum of the parents is undefined. */
    public List<Violation.Conflict> conflicts(List<NominalType> parents) {
        if (parents.size() < 2) {
            return List.of();
        }
        return signatures.names(new ObjectType(parents, Map.of())).stream()
                .flatMap(name -> conflict(parents, name).stream())
                .toList();
    }

    public Optional<Violation.Conflict> conflict(List<NominalType> parents, String name) {
        if (parents.size() < 2) {
            return Optional.empty();
        }
        List<NominalType> offering = parents.stream()
                .filter(parent -> signatures.method(parent, name).isPresent())
                .toList();
        for (int i = 1; i < offering.size(); i++) {
            MethodSignature first = signatures.method(offering.get(0), name).orElseThrow();
            MethodSignature other = signatures.method(offering.get(i), name).orElseThrow();
            if (first.isMagic() || other.isMagic() || !subtyping.areEqual(first.type(), other.type())) {
                return Optional.of(new Violation.Conflict(name, offering.get(0), first, offering.get(i), other));
            }
        }
        if (offering.size() < 2) {
            return Optional.empty();
        }
        // Repair 6: the types may be equal only because one of them names the type that is being made.
        MethodSignature first = signatures.method(offering.get(0), name).orElseThrow();
        for (NominalType ancestor : signatures.declarers(offering.subList(1, offering.size()), name)) {
            MethodSignature above = signatures.method(ancestor, name).orElseThrow();
            if (!subtyping.refines(first.type(), above.type())) {
                return Optional.of(new Violation.Conflict(name, offering.get(0), first, ancestor, above));
            }
        }
        return Optional.empty();
    }

    /** Why the right-preferential sum of the parents and the method is undefined, if it is. */
    public Optional<Violation.BadOverride> badOverride(List<NominalType> parents, String name, MethodSignature method) {
        return signatures.inherited(parents, name).flatMap(inherited -> fault(inherited, method)
                .map(fault -> new Violation.BadOverride(name, inherited, method, fault))
                .or(() -> badFurtherUp(parents, name, method, inherited)));
    }

    /** Repair 6: the inherited signature may name the very method that overrides it, as {@code T.m} in {@code G[N]}. */
    private Optional<Violation.BadOverride> badFurtherUp(
            List<NominalType> parents, String name, MethodSignature method, MethodSignature nearest) {
        return signatures.declarers(parents, name).stream()
                .map(ancestor -> signatures.method(ancestor, name).orElseThrow())
                .filter(above -> !above.isMagic() && above.type() != nearest.type())
                .flatMap(above -> badOutcome(above.type(), method.type())
                        .map(fault -> new Violation.BadOverride(name, above, method, fault))
                        .stream())
                .findFirst();
    }

    /** The kind and the inputs are settled against the nearest declaration. */
    private Optional<Violation.OverrideFault> badOutcome(MethodType above, MethodType own) {
        if (!own.hasShapeOf(above)) {
            return Optional.empty();
        }
        MethodType required = above.instantiate(own.typeParameters());
        if (!subtyping.isSubtype(own.result(), required.result())) {
            return Optional.of(Violation.OverrideFault.RESULT);
        }
        return subtyping.isSubeffect(own.effect(), required.effect())
                ? Optional.empty()
                : Optional.of(Violation.OverrideFault.EFFECT);
    }

    private Optional<Violation.OverrideFault> fault(MethodSignature inherited, MethodSignature method) {
        if (inherited.isMagic() != method.isMagic() || method.kind() == Kind.ABS && inherited.kind() != Kind.ABS) {
            return Optional.of(Violation.OverrideFault.KIND);
        }
        MethodType own = method.type();
        if (!subtyping.haveSameInputs(own, inherited.type())) {
            return Optional.of(Violation.OverrideFault.PARAMETERS);
        }
        if (!method.isMagic()) {
            return badOutcome(inherited.type(), own);
        }
        // A magic method's effect is canonical, and below that of the method it declares again.
        return subtyping.areEqual(
                        own.result(),
                        inherited.type().instantiate(own.typeParameters()).result())
                ? Optional.empty()
                : Optional.of(Violation.OverrideFault.RESULT);
    }
}
