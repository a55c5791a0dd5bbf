package org.eoc.lang.core;

import java.util.List;

/** Clauses and a final expression. It records its type, which (t-handler) would otherwise have to guess. */
public record Handler(List<Clause> clauses, Sequel last, Type type, Footprint footprint) {
    public Handler(List<Clause> clauses, Sequel last, Type type) {
        this(clauses, last, type, footprintOf(clauses, last, type));
    }

    private static Footprint footprintOf(List<Clause> clauses, Sequel last, Type type) {
        Footprint footprint = last.footprint().andVariables(type.freeVariables());
        for (Clause clause : clauses) {
            footprint = footprint.and(clause.footprint());
        }
        return footprint;
    }

    Handler substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new Handler(
                clauses.stream().map(clause -> clause.substitute(substitution)).toList(),
                last.substitute(substitution),
                type.substitute(substitution.types()));
    }
}
