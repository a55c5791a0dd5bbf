package org.eoc.lang.tests.soundness;

import java.util.List;

/** Expressions that test the engines more than the checker. */
final class EngineProductions implements Productions {
    private final Grammar grammar;

    EngineProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(new Production(1, this::cell));
    }

    private String cell(Scope scope) {
        grammar.note(Feature.STATE);
        String name = grammar.fresh("x");
        return "do " + name + " = State.new[Int](" + grammar.leaf(scope) + "); "
                + grammar.number(scope.with(name + ".get()", "(do " + name + ".set(" + name + ".get() + 1); 0)"));
    }
}
