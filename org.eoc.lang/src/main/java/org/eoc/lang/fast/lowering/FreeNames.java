package org.eoc.lang.fast.lowering;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Name;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Unit;

/** The variables and type variables that are free in a term, exactly, in a fixed order. */
final class FreeNames {
    private final Map<Term, Set<Name>> known = new IdentityHashMap<>();

    Set<Name> of(Term term) {
        Optional<List<Name>> quick = term.footprint().names();
        if (quick.isPresent()) {
            return new LinkedHashSet<>(quick.get());
        }
        if (!known.containsKey(term)) {
            known.put(term, Unit.fitting(compute(term)));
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
            names.addAll(of(sequence.first()));
            names.addAll(of(sequence.sequel()));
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

    private Set<Name> of(Sequel sequel) {
        Set<Name> names = without(of(sequel.body()), sequel.variable(), List.of(), List.of());
        names.addAll(sequel.type().freeVariables());
        return names;
    }

    Set<Name> of(List<Clause> clauses) {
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
