package org.eoc.lang.core;

import com.google.common.collect.ImmutableSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The variables and type variables that are free in a term, exactly, in a fixed order. */
public final class FreeNames {
    private final Map<Term, Set<Name>> known = new IdentityHashMap<>();

    public Set<Name> of(Term term) {
        Optional<List<Name>> quick = term.footprint().names();
        if (quick.isPresent()) {
            return new LinkedHashSet<>(quick.get());
        }
        if (!known.containsKey(term)) {
            known.put(term, ImmutableSet.copyOf(compute(term)));
        }
        return new LinkedHashSet<>(known.get(term));
    }

    /** Only a term that holds others can have too many names for its footprint. */
    private Set<Name> compute(Term term) {
        Set<Name> names = new LinkedHashSet<>();
        if (term instanceof ObjectValue object) {
            names.addAll(object.type().freeVariables());
            object.methods()
                    .forEach(method -> names.addAll(without(
                            of(method.body()),
                            method.self(),
                            method.parameters(),
                            method.type().typeParameters())));
        } else if (term instanceof Call call) {
            call.typeArguments().forEach(type -> names.addAll(type.freeVariables()));
            Stream.concat(Stream.of(call.receiver()), call.arguments().stream())
                    .forEach(value -> names.addAll(of(value)));
        } else if (term instanceof Do sequence) {
            Set<Name> bound = new HashSet<>();
            gather(sequence, names, bound);
            names.removeAll(bound);
        } else if (term instanceof Try attempt) {
            names.addAll(of(attempt.body()));
            names.addAll(of(attempt.handler().last()));
            names.addAll(of(attempt.handler().clauses()));
            names.addAll(attempt.handler().type().freeVariables());
        } else {
            names.addAll(of(term instanceof Return result ? result.value() : ((LiteralDivision) term).dividend()));
        }
        return names;
    }

    /** A whole tree of {@code do}s, whose binders all differ. A set for each would take quadratic space. */
    private void gather(Computation term, Set<Name> used, Set<Name> bound) {
        if (term instanceof Do sequence) {
            gather(sequence.first(), used, bound);
            bound.add(sequence.sequel().variable());
            used.addAll(sequence.sequel().type().freeVariables());
            gather(sequence.sequel().body(), used, bound);
        } else {
            used.addAll(of(term));
        }
    }

    private Set<Name> of(Sequel sequel) {
        Set<Name> names = without(of(sequel.body()), sequel.variable(), List.of(), List.of());
        names.addAll(sequel.type().freeVariables());
        return names;
    }

    public Set<Name> of(List<Clause> clauses) {
        Set<Name> names = new LinkedHashSet<>();
        for (Clause clause : clauses) {
            names.addAll(clause.receiver().freeVariables());
            names.addAll(without(of(clause.body()), clause.self(), clause.parameters(), clause.typeParameters()));
        }
        return names;
    }

    private static Set<Name> without(Set<Name> names, Variable first, List<Variable> others, List<TypeVariable> types) {
        names.remove(first);
        others.forEach(names::remove);
        types.forEach(names::remove);
        return names;
    }
}
