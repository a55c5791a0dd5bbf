package org.eoc.lang.tests.soundness;

import java.util.List;
import org.eoc.lang.source.Code;

/** Effects that refer to each other, so that simplifying them comes round again once a run has put types in. */
final class CycleProductions implements Productions {
    private static final String AGAIN = "Y.m[Y]";
    private static final String INSIDE = "Failure[() -> Int ! Y.m[Y]].fail";

    /** The effect of an abstract method, and some that may override it. */
    private record Family(String above, List<String> below) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("pure", List.of("pure", AGAIN, "Y.n[Y]")),
            new Family("Ask", List.of(AGAIN, AGAIN + " | Ask1", "Y.n[Y] | Ask")),
            new Family("any", List.of(AGAIN, INSIDE, INSIDE + " | Y.n[Y]", "Y.n[Y] | Ask")),
            new Family(AGAIN + " | Y.n[Y]", List.of(AGAIN, "pure")));

    private final Grammar grammar;

    CycleProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(2, this::inACaughtType),
                new Production(1, this::inACall),
                new Production(1, this::inABound),
                new Production(1, this::inAParent));
    }

    /** Declares a type with the methods `m` and `n`, and its subtype, whose name has `Sub` after it. */
    private String declare(Family family) {
        grammar.note(Feature.CYCLIC_EFFECT);
        String name = grammar.fresh("Knot");
        String header = "[Y <: " + name + "](y: Y): Int ! ";
        grammar.declare("type " + name + " { abs m" + header + family.above() + "  abs n" + header + family.above()
                + " }\ntype " + name + "Sub <: " + name + " { def m" + header + grammar.any(family.below())
                + " = 1  def n" + header + grammar.any(family.below()) + " = 2 }");
        return name;
    }

    /** Only the run knows X. A clause that the checker is sure of must catch, and one for another type must not. */
    private String inACaughtType(Scope scope) {
        grammar.declare("type Opens[T] { mgc open(): Int }");
        Family family = grammar.any(FAMILIES.subList(0, 3));
        String name = declare(family);
        boolean underABinder = grammar.choose(3) == 2;
        String shape = underABinder ? "{ abs k[Z <: X](): Int ! %s }" : "() -> Int ! %s";
        String own = underABinder ? "Z.m[Z]" : "X.m[X]";
        String raised = shape.formatted(grammar.any(own, own + " | " + family.above()));
        String first = shape.formatted(grammar.any("pure", "any", "Ask", "Failure[() -> Int ! pure].fail"));
        String second = shape.formatted(grammar.any(family.above(), own, own.replace(".m", ".n")));
        return "{ def go[X <: " + name + "](): Int = try Opens[" + raised + "].open() with { continue Opens[" + first
                + "].open() => 1  continue Opens[" + second + "].open() => " + grammar.leaf(scope) + "  continue Opens["
                + raised + "].open() => Search.range(3, 4) } }.go[" + name
                + "Sub]()";
    }

    /** The method declares the bound's effect, so only the run meets the cycle. */
    private String inACall(Scope scope) {
        Family family = grammar.any(FAMILIES);
        String name = declare(family);
        String effect = family.above().contains(AGAIN) ? "pure" : family.above();
        return grammar.attempt(
                "{ def go[X <: " + name + "](x: X): Int ! " + effect + " = x.m[X](x) }.go(" + name + "Sub)", scope);
    }

    /** A bound that names its own variable's effect allows any effect, so the checker must not take it for none. */
    private String inABound(Scope scope) {
        grammar.note(Feature.CYCLIC_EFFECT);
        boolean claimsPure = grammar.choose(12) == 11;
        if (claimsPure) {
            grammar.risk(Code.EFFECT_NOT_DECLARED);
        }
        return "{ def go[F <: () -> Int ! F.apply](f: F): Int "
                + (claimsPure ? "! pure = f()" : "= " + grammar.attempt("f()", scope)) + " }.go(fun(): Int => "
                + grammar.number(scope) + ")";
    }

    /** The overridden effect is the override's own, so only the ancestor above it can tell what is allowed. */
    private String inAParent(Scope scope) {
        grammar.note(Feature.CYCLIC_EFFECT);
        grammar.declare(
                "type Calm { abs rest(): Int ! Ask1 }\ntype Like[T <: Calm] <: Calm { abs rest(): Int ! T.rest }");
        String name = grammar.fresh("Self");
        boolean louder = grammar.choose(12) == 11;
        if (louder) {
            grammar.risk(Code.INVALID_OVERRIDE);
        }
        String rest = louder ? "Ask2 = Ask2.ask(1)" : grammar.any("pure = 1", "Ask1 = Ask1.ask(2)");
        grammar.declare("type " + name + " <: Like[" + name + "] { def rest(): Int ! " + rest + " }");
        return grammar.attempt("(do c: Calm = " + name + "; c.rest())", scope);
    }
}
