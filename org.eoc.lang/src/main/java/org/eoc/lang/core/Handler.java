package org.eoc.lang.core;

import java.util.List;

/**
 * Clauses and a final expression. It records what the typing rules would otherwise have to guess, and no step depends
 * on: its type, and the effect of the body that it guards, as found before the run.
 */
public record Handler(List<Clause> clauses, Sequel last, Type type, Guarded guarded, Footprint footprint) {
    public Handler(List<Clause> clauses, Sequel last, Type type, Guarded guarded) {
        this(clauses, last, type, guarded, footprintOf(clauses, last, type).andRecorded(guarded.freeVariables()));
    }

    private static Footprint footprintOf(List<Clause> clauses, Sequel last, Type type) {
        Footprint footprint = last.footprint().andVariables(type.freeVariables());
        for (Clause clause : clauses) {
            footprint = footprint.and(clause.footprint());
        }
        return footprint;
    }

    public Handler withLast(Sequel other) {
        return new Handler(clauses, other, type, guarded);
    }

    Handler substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new Handler(
                clauses.stream().map(clause -> clause.substitute(substitution)).toList(),
                last.substitute(substitution),
                type.substitute(substitution.types()),
                guarded.substitute(substitution.types()));
    }
}
